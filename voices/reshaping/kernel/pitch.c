/* Each frame's period and voicing: `_track_pitch` of periods.py, and what it calls. */
#include "filters.h"

enum { LONGEST_MEDIAN = 11 };

/* [frame, lag from the shortest] */
typedef struct { float *shifts, *heights, *octaves; } Peaks;

typedef struct { float *hann, *smoothing, *ones, *own, *octaves, *frame, *correlation; } Tables;

static void fill_tables(const Analysis *analysis, const Tables *tables)
{
    int width = analysis->width, lags = analysis->longest + 2;
    for (int n = 0; n < width; n++) {
        tables->hann[n] = (float)(0.5 - 0.5 * cos(TURN * n / (width - 1)));
        tables->ones[n] = 1;
    }
    smoothing_window(tables->smoothing, width);
    correlate(tables->hann, tables->hann, width, tables->correlation, lags);
    for (int lag = 1; lag < lags; lag++) {
        tables->own[lag] = tables->correlation[0] / tables->correlation[lag];
        tables->octaves[lag] = log2f((float)lag);
    }
    tables->own[0] = 1;
}

/* Fills `tables->correlation`, and returns the frame's amplitude. */
static float autocorrelate(const Analysis *analysis, const Tables *tables, const float *wave)
{
    int width = analysis->width, lags = analysis->longest + 2;
    float mean = dot(wave, tables->ones, width) / width;
    for (int n = 0; n < width; n++)
        tables->frame[n] = (wave[n] - mean) * tables->hann[n];
    correlate(tables->frame, tables->frame, width, tables->correlation, lags);
    float power = tables->correlation[0], scale = 1 / (power + 1e-12f);
    for (int lag = 0; lag < rounded_up(lags, LANES); lag++)
        tables->correlation[lag] *= scale * tables->own[lag];
    return sqrtf(power);
}

static void find_peaks(const float *correlation, const float *whole_octaves, int shortest, int count,
                       float *restrict shifts, float *restrict heights, float *restrict octaves)
{
    correlation += shortest, whole_octaves += shortest;
    for (ptrdiff_t n = 0; n < count; n++) {
        float before = correlation[n - 1], at = correlation[n], after = correlation[n + 1];
        int is_peak = (at > before) & (at >= after);
        float shift = 0.5f * (before - after) / ((before - at) + (after - at) - 1e-9f);
        shifts[n] = shift = is_peak ? shift : 0;
        heights[n] = is_peak ? at - 0.25f * (before - after) * shift : -1;
        float z = shift / (2 * (shortest + (int)n) + shift); /* the logarithm's series in atanh */
        octaves[n] = whole_octaves[n] + 2.88539008f * z * (1 + z * z * (1.f / 3));
    }
}

static int best_peak(const float *heights, const float *octaves, int count, float low_cost, float jump_cost,
                     float expected, float *restrict scores)
{
    for (int n = 0; n < rounded_up(count, LANES); n++)
        scores[n] = (heights[n] < 1 ? heights[n] : 1) - low_cost * octaves[n] - jump_cost * fabsf(octaves[n] - expected);
    int best = 0;
    float most = scores[0];
    for (int n = 1; n < count; n++)
        if (scores[n] > most)
            most = scores[best = n];
    return best;
}

static void running_median(const double *values, int count, int span, double *medians)
{
    for (int middle = 0; middle < count; middle++) {
        double ordered[LONGEST_MEDIAN];
        for (int n = 0; n < span; n++) {
            int place = middle + n - span / 2;
            double value = values[place < 0 ? 0 : place < count ? place : count - 1];
            for (int m = 0; m < n; m++) {
                double kept = ordered[m];
                ordered[m] = kept < value ? kept : value;
                value = kept > value ? kept : value;
            }
            ordered[n] = value;
        }
        medians[middle] = ordered[span / 2];
    }
}

/* Replaces each frame's lag with the median of the voiced ones about it. `work` has three rows. */
static int draw_through_voiced(const double *chosen, const double *voiced, int frames, int span, double *work, double *lags)
{
    double *places = work, *kept = work + frames, *medians = kept + frames;
    int count = 0;
    for (int frame = 0; frame < frames; frame++)
        if (voiced[frame]) {
            places[count] = frame;
            kept[count++] = chosen[frame];
        }
    running_median(kept, count, span, medians);
    Curve curve = {places, medians, count, 0};
    for (int frame = 0; count && frame < frames; frame++)
        lags[frame] = curve_at(&curve, frame);
    return count;
}

VECTORIZED int track_pitch(const Analysis *analysis, const Low *low, double *lags, double *voiced)
{
    int frames = low->frames, width = analysis->width, candidates = analysis->longest - analysis->shortest + 1;
    size_t row = rounded_up(candidates, LANES), table = 2 * width + 2 * BATCH, all = row * frames;
    float *t = calloc(7 * table, sizeof(float)), *p = malloc(3 * all * sizeof(float));
    double *amplitudes = malloc(7 * sizeof(double) * frames);
    if (!t || !p || !amplitudes)
        return free(t), free(p), free(amplitudes), NO_MEMORY;
    Tables tables = {t, t + table, t + 2 * table, t + 3 * table, t + 4 * table, t + 5 * table, t + 6 * table};
    Peaks peaks = {p, p + all, p + 2 * all};
    double *thresholds = amplitudes + frames, *chosen = thresholds + frames, *strong = chosen + frames, loudest = 0;
    fill_tables(analysis, &tables);

    for (int frame = 0; frame < frames; frame++) {
        ptrdiff_t middle = (ptrdiff_t)frame * analysis->hop, first = middle - (width - 1) / 2, at = frame * row;
        for (int n = 0; n < width; n++)
            tables.frame[n] = low->wave[first + n] * low->wave[first + n];
        float share = dot(tables.frame, tables.smoothing, width) / (dot(low->power + first, tables.smoothing, width) + 1e-12f);
        thresholds[frame] = analysis->hiss_threshold + (share < 0.5f ? 2 * share : 1) * (analysis->clear_threshold - analysis->hiss_threshold);
        amplitudes[frame] = autocorrelate(analysis, &tables, low->wave + middle - width / 2);
        loudest = amplitudes[frame] > loudest ? amplitudes[frame] : loudest;
        find_peaks(tables.correlation, tables.octaves, analysis->shortest, (int)row, peaks.shifts + at, peaks.heights + at, peaks.octaves + at);
        lags[frame] = analysis->usual_lag;
    }
    for (int second = 0; second < 2; second++) {
        for (int frame = 0; frame < frames; frame++) {
            size_t at = frame * row;
            int best = best_peak(peaks.heights + at, peaks.octaves + at, candidates, (float)analysis->low_cost,
                                 second ? (float)analysis->jump_cost : 0, log2f((float)lags[frame]), tables.frame);
            chosen[frame] = analysis->shortest + best + (double)peaks.shifts[at + best];
            strong[frame] = amplitudes[frame] > analysis->silence_threshold * loudest && peaks.heights[at + best] > thresholds[frame];
        }
        running_median(strong, frames, 3, voiced);
        if (!draw_through_voiced(chosen, voiced, frames, second ? 3 : LONGEST_MEDIAN, strong + frames, lags))
            break;
    }
    return free(t), free(p), free(amplitudes), 0;
}
