/* `find_periods` and `_period_centres` of periods.py. */
#include "filters.h"

#define MOST_POWER 1e12f /* so that no sum overflows */

enum { WAVE, POWER, ENERGY, ANGLES, REAL, IMAGINARY, SMOOTH_REAL, SMOOTH_IMAGINARY, WINDOW, ROWS };

/* Both are for up to half a turn either way. */
static float sine(float turns)
{
    return near_sine(copysignf(0.25f - fabsf(0.25f - fabsf(turns)), turns));
}

static float cosine(float turns)
{
    return near_sine(0.25f - fabsf(turns));
}

/* The arctangent's series, after turning the point to within a sixteenth of a turn of the axis. */
static float angle_of(float y, float x)
{
    float across = fabsf(x), up = fabsf(y), small = up < across ? up : across, large = up < across ? across : up;
    int is_turned = small > 0.41421356f * large;
    float z = (is_turned ? small - large : small) / ((is_turned ? small + large : large) + 1e-37f), s = z * z;
    float series = 1 - s * (1.f / 3 - s * (1.f / 5 - s * (1.f / 7 - s * (1.f / 9 - s * (1.f / 11 - s * (1.f / 13))))));
    float turns = z * series * (float)(1 / TURN) + (is_turned ? 0.125f : 0);
    turns = up > across ? 0.25f - turns : turns;
    return copysignf(x < 0 ? 0.5f - turns : turns, y);
}

static void measure_blocks(const float *samples, int step, int count, float *restrict means, float *restrict power, float *restrict energy)
{
    for (ptrdiff_t block = 0; block < count; block++, samples += step) {
        float sum = samples[0], squares = sum * sum, changes = 0;
        for (int n = 1; n < step; n++) {
            sum += samples[n];
            squares += samples[n] * samples[n];
            changes += (samples[n] - samples[n - 1]) * (samples[n] - samples[n - 1]);
        }
        means[block] = sum * (1.f / step), power[block] = squares * (1.f / step), energy[block] = changes;
    }
}

/* `means` and `last_block` are zeros to work in. Returns whether all the samples are sane. */
static int lower_rate(const float *samples, int count, int step, const Low *low, float *means, float *last_block)
{
    int whole = count / step, is_sane = 1;
    if (step == 6) /* that of 22,050 and 24,000 Hz: as a constant it lets the loop be vectorized */
        measure_blocks(samples, 6, whole, means, low->power, low->energy);
    else
        measure_blocks(samples, step, whole, means, low->power, low->energy);
    for (int n = 0; n < count % step; n++)
        last_block[n] = samples[whole * step + n];
    measure_blocks(last_block, step, 1, means + whole, low->power + whole, low->energy + whole);
    for (ptrdiff_t n = 0; n < low->length; n++) {
        low->wave[n] = 0.25f * (means[n - 1] + means[n + 1]) + 0.5f * means[n];
        is_sane &= low->power[n] < MOST_POWER;
    }
    return is_sane;
}

/* Draws the frames' lags over the samples, and returns twice their median, rounded. */
static int spread_lags(const Analysis *analysis, const Low *low, const double *frame_lags, double *restrict lags)
{
    int hop = analysis->hop, length = low->length, least = 1, most = 2 * analysis->longest + 1;
    for (int frame = 0; frame < low->frames; frame++) {
        int first = frame * hop, count = length - first < hop ? length - first : hop;
        double lag = frame_lags[frame], slope = frame + 1 < low->frames ? (frame_lags[frame + 1] - lag) / hop : 0;
        double *from = lags + first;
        for (int n = 0; n < count; n++)
            from[n] = lag + slope * n;
    }
    while (least < most) {
        int middle = (least + most) / 2;
        int64_t below = 0;
        for (int n = 0; n < length; n++)
            below += lags[n] < 0.5 * middle + 0.25;
        if (below > length / 2)
            most = middle;
        else
            least = middle + 1;
    }
    return least;
}

static void wrap(const double *phase, int length, float *angles)
{
    for (int n = 0; n < length; n++)
        angles[n] = (float)(phase[n] - rint(phase[n]));
}

/* Turns each sample's lag into the phase of the fundamental there. */
static void follow_phase(const Low *low, float *const *rows, int span, double *phase)
{
    int length = low->length;
    float *angles = rows[ANGLES], *real = rows[REAL], *imaginary = rows[IMAGINARY];
    for (int n = 0; n < length; n++)
        phase[n] = 1 / phase[n];
    double rough = 0, drift = 0, highest = -INFINITY;
    for (int n = 0; n < length; n++)
        phase[n] = rough += phase[n];
    wrap(phase, length, angles);
    for (int n = 0; n < length; n++)
        real[n] = low->wave[n] * cosine(angles[n]), imaginary[n] = -low->wave[n] * sine(angles[n]);
    correlate(real - span / 2, rows[WINDOW], span, rows[SMOOTH_REAL], length);
    correlate(imaginary - span / 2, rows[WINDOW], span, rows[SMOOTH_IMAGINARY], length);
    for (int n = 0; n < length; n++)
        angles[n] = angle_of(rows[SMOOTH_IMAGINARY][n], rows[SMOOTH_REAL][n]);
    for (ptrdiff_t n = 0; n < length; n++)
        real[n] = floorf(angles[n] - angles[n - 1] + 0.5f); /* the whole turns that unwrap it */
    for (int n = 0; n < length; n++) {
        drift -= real[n];
        double own = phase[n] + (drift + angles[n]);
        phase[n] = highest = highest > own ? highest : own;
    }
}

static double phase_of_energy(const Low *low, float *const *rows, int span, const double *phase)
{
    int length = low->length;
    float *angles = rows[ANGLES], *real = rows[REAL], *imaginary = rows[IMAGINARY], *weights = rows[SMOOTH_REAL];
    for (int n = 0; n < length; n++)
        real[n] = fabsf(low->wave[n]);
    correlate(real - span / 2, rows[WINDOW], span, weights, length);
    wrap(phase, length, angles);
    for (int n = 0; n < length; n++)
        weights[n] *= sqrtf(low->energy[n]);
    for (int n = 0; n < length; n++)
        real[n] = cosine(angles[n]), imaginary[n] = sine(angles[n]);
    return atan2(dot(weights, imaginary, length), dot(weights, real, length)) / TURN;
}

static int place_centres(const double *phase, int length, double offset, double *centres, int room)
{
    double first = floor(phase[0] - offset), count = ceil(phase[length - 1] - offset) - first + 1;
    if (!(count >= 1 && count <= room))
        return UNFITTING;
    Curve curve = {phase, NULL, length, 0};
    for (int n = 0; n < count; n++)
        centres[n] = curve_at(&curve, first + n + offset);
    return (int)count;
}

VECTORIZED int find_periods(const Analysis *analysis, const float *samples, int count, double *lags, double *voiced,
                            double *centres, int room)
{
    int length = low_length(analysis, count), margin = 4 * analysis->width + analysis->step + BATCH, result = NO_MEMORY;
    size_t row = (size_t)length + 2 * margin;
    float *memory = calloc(ROWS * row, sizeof(float)), *rows[ROWS];
    double *phase = malloc(length * sizeof(double));
    if (memory && phase) {
        for (int n = 0; n < ROWS; n++)
            rows[n] = memory + n * row + margin;
        Low low = {length, frame_count(analysis, count), rows[WAVE], rows[POWER], rows[ENERGY]};
        int is_sane = lower_rate(samples, count, analysis->step, &low, rows[REAL], rows[WINDOW]);
        result = is_sane ? track_pitch(analysis, &low, lags, voiced) : UNFITTING;
        if (!result) {
            int span = 2 * spread_lags(analysis, &low, lags, phase) + 1;
            smoothing_window(rows[WINDOW], span);
            follow_phase(&low, rows, span, phase);
            result = place_centres(phase, length, phase_of_energy(&low, rows, span, phase), centres, room);
        }
    }
    free(memory), free(phase);
    return result;
}
