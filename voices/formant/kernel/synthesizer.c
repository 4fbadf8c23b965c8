/* Sources, resonators and mixing, as in sources.py and synthesizer.py, one frame at a time. */
#include "kernel.h"

#define PI 3.14159265358979f
#define EACH_SAMPLE for (int n = 0; n < FRAME; n++)

/* The controls at a frame's two edges. */
typedef struct { const float *from, *to; } Edges;

static inline float middle(Edges edges, int control)
{
    return (edges.from[control] + edges.to[control]) / 2;
}

static inline float ramp(float from, float to, int n)
{
    return from + (to - from) * ((float)n * (1.0f / FRAME));
}

static inline float level(Edges edges, int control, int n)
{
    return ramp(edges.from[control], edges.to[control], n);
}

static inline Feedback feedback(float hertz, float bandwidth)
{
    float radius = expf(bandwidth * (-PI / RATE));
    return (Feedback){2 * radius * cosf(hertz * (2 * PI / RATE)), -radius * radius};
}

static inline float recurse(float input, Feedback filter, Past *past)
{
    float output = (input + filter.c * past->older) + filter.b * past->last;
    *past = (Past){output, past->last};
    return output;
}

/* With a gain of 1 at 0 Hz. */
static inline float resonate(float input, Feedback filter, Past *past)
{
    return recurse(input * (1 - filter.b - filter.c), filter, past);
}

static inline float antiresonate(float input, Feedback filter, Past inputs)
{
    return (input - filter.b * inputs.last - filter.c * inputs.older) * (1 / (1 - filter.b - filter.c));
}

/* sin(2 pi turns), from -1 to 1, in a form that the compiler can put in vectors. */
static inline float sine(float turns)
{
    float x = turns + 1 - (float)(int)(turns + 1.5f);
    float angle = copysignf(0.25f - fabsf(0.25f - fabsf(x)), x) * (2 * PI), s = angle * angle;
    return angle * (1 + s * (-1 / 6.f + s * (1 / 120.f + s * (-1 / 5040.f + s * (1 / 362880.f + s * (-1 / 39916800.f))))));
}

/* Puts a band-limited edge in place of each closure's plain step. */
static void smooth_closures(const Speaker *speaker, float start, float step, const float *phases, float *pulses)
{
    for (int closure = 0; closure <= (int)(start + step * (FRAME + EDGE_SAMPLES)); closure++) {
        int at = (int)(((float)closure - start) / step), first = at - EDGE_SAMPLES;
        for (int n = first > 0 ? first : 0; n <= at + EDGE_SAMPLES + 1 && n < FRAME; n++) {
            float offset = (phases[n] > 0.5f ? phases[n] - 1 : phases[n]) / step;
            float point = (offset + EDGE_SAMPLES) * ((EDGE_POINTS - 1) / (2 * EDGE_SAMPLES));
            if (point > 0 && point < EDGE_POINTS - 1) {
                const float *edge = speaker->edge + (int)point;
                pulses[n] += edge[0] + (edge[1] - edge[0]) * (point - (float)(int)point) - (offset >= 0);
            }
        }
    }
}

static void vibrate(const Speaker *speaker, State *state, double hertz, float *restrict flow, float *restrict fundamental)
{
    float start = (float)state->cycles, step = (float)(hertz / RATE), open = speaker->open_quotient;
    float gain = hertz > speaker->loudest_pitch ? speaker->loudest_pitch / (float)hertz : 1;
    float phases[FRAME], joined[2 * FRAME - 1], *pulses = joined + FRAME - 1;
    state->cycles += hertz * FRAME / RATE;
    state->cycles -= (int)state->cycles;
    EACH_SAMPLE {
        float phase = start + (float)n * step;
        phases[n] = phase -= (float)(int)phase;
        float opened = (phase > 1 - open ? phase - (1 - open) : 0) * (1 / open);
        pulses[n] = opened * (2 - 3 * opened);
        fundamental[n] = sine(1 - 0.4f * open - phase);
    }
    smooth_closures(speaker, start, step, phases, pulses);
    EACH_SAMPLE pulses[n] *= gain;
    memcpy(joined, state->pulses, sizeof state->pulses);
    memcpy(state->pulses, pulses + 1, sizeof state->pulses);
    float sums[FRAME] = {0};
    for (int tap = 0; tap < FRAME; tap++)
#pragma GCC unroll 10
        EACH_SAMPLE sums[n] += speaker->upper_formants[tap] * pulses[n - tap];
    memcpy(flow, sums, sizeof sums);
}

static void lower_formants(const Speaker *speaker, State *state, Edges edges, float *restrict sound)
{
    float f1 = middle(edges, F1), strain[FRAME];
    float from = edges.from[F1] / f1, to = edges.to[F1] / f1;
    Feedback first = feedback(f1, middle(edges, B1)), second = feedback(middle(edges, F2), middle(edges, B2));
    Feedback after_first = speaker->levellers[0], after_second = speaker->levellers[1];
    Past one = state->formants[0], glide = state->glide, two = state->formants[1];
    EACH_SAMPLE strain[n] = ramp(from * from, to * to, n) - 1;
    EACH_SAMPLE {
        Past glided = {one.last + glide.last, one.older + glide.older}, before = two;
        float output = resonate(sound[n], first, &one);
        output += resonate(strain[n] * (sound[n] - output), first, &glide);
        output = resonate(antiresonate(output, after_first, glided), second, &two);
        sound[n] = antiresonate(output, after_second, before);
    }
    state->formants[0] = one, state->glide = glide, state->formants[1] = two;
}

/* F3 and F4, the tilt, and the nasal pole and zero. */
static void upper_cascade(const Speaker *speaker, State *state, Edges edges, float *restrict sound)
{
    Feedback third = feedback(middle(edges, F3), middle(edges, B3)), fourth = feedback(middle(edges, F4), middle(edges, B4));
    Feedback nose = feedback(speaker->nasal_hertz, speaker->nasal_bandwidth);
    float pole = expf(middle(edges, TILT) * (-2 * PI / RATE)), tilted = state->tilt, nasal[FRAME];
    float from = speaker->nasal_hertz / edges.from[ZERO], to = speaker->nasal_hertz / edges.to[ZERO];
    Past three = state->formants[2], four = state->formants[3], in_nose = state->nasal;
    EACH_SAMPLE {
        sound[n] = tilted = resonate(resonate(sound[n], third, &three), fourth, &four) * (1 - pole) + pole * tilted;
        nasal[n] = resonate(tilted, nose, &in_nose);
    }
    EACH_SAMPLE sound[n] = nasal[n] + ramp(from * from, to * to, n) * (sound[n] - nasal[n]);
    state->formants[2] = three, state->formants[3] = four, state->tilt = tilted, state->nasal = in_nose;
}

static void frication(const Speaker *speaker, State *state, Edges edges, const Noise noise, float *restrict sound)
{
    Feedback filters[3];
    Past pasts[3];
    float gains[3], bands[3][FRAME];
    for (int band = 0; band < 3; band++) {
        filters[band] = feedback(middle(edges, F2 + band), speaker->noise_bandwidths[band]);
        gains[band] = sqrtf((1 + filters[band].c) / 2);
        pasts[band] = state->bands[band];
    }
    EACH_SAMPLE
        for (int band = 0; band < 3; band++)
            bands[band][n] = recurse(noise[HISS][n] * gains[band], filters[band], pasts + band);
    memcpy(state->bands, pasts, sizeof pasts);
    EACH_SAMPLE
        sound[n] = level(edges, FLAT, n) * noise[WHITE_NOISE][n]
            + level(edges, A2, n) * bands[0][n] - level(edges, A3, n) * bands[1][n]
            + level(edges, A4, n) * bands[2][n] - level(edges, A5, n) * noise[FIXED_BANDS][n]
            + level(edges, A6, n) * noise[FIXED_BANDS + 1][n] - level(edges, A7, n) * noise[FIXED_BANDS + 2][n];
}

VECTORIZED void synthesize(const Speaker *speaker, const Noise *noises, size_t noise_frames, State *state,
                           const float *tracks, const double *hertz, size_t frames, float *samples)
{
    for (size_t frame = 0; frame < frames; frame++) {
        Edges edges = {tracks + frame * CONTROLS, tracks + (frame + 1) * CONTROLS};
        const float (*noise)[FRAME] = noises[state->noise_frame++ % noise_frames];
        float sound[FRAME], fundamental[FRAME], puffs[FRAME], hiss[FRAME], voice = middle(edges, VOICE);
        float depth = speaker->puff_depth * voice / (voice + speaker->half_puffed);
        vibrate(speaker, state, hertz[frame], sound, fundamental);
        EACH_SAMPLE {
            puffs[n] = 1 + depth * fundamental[n];
            sound[n] = level(edges, VOICE, n) * sound[n] + level(edges, BREATH, n) * puffs[n] * noise[BREATH_NOISE][n];
        }
        lower_formants(speaker, state, edges, sound);
        upper_cascade(speaker, state, edges, sound);
        frication(speaker, state, edges, noise, hiss);
        EACH_SAMPLE sound[n] += level(edges, HUM, n) * fundamental[n] + puffs[n] * hiss[n];
        memcpy(samples + frame * FRAME, sound, sizeof sound);
    }
}
