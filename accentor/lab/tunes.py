"""Which tune a variant draws. Two kinds differ in every sentence, whatever the other rules do."""

from __future__ import annotations

from accentor.synth_frontend.variants import Variant

FITTED_TUNE, RULE_TUNE, NO_TUNE = "fitted-tune", "rule-tune", "no-tune"

TUNE_MEANINGS = {
    FITTED_TUNE: "it is drawn by the model that was fitted to readers",
    RULE_TUNE: "it is drawn by rules alone",
    NO_TUNE: "this variant keeps to one pitch",
}


def tune_of(variant: Variant) -> str:
    if not variant.accents.tune:
        return NO_TUNE
    return FITTED_TUNE if variant.accents.fitted_tune else RULE_TUNE
