/* The work of reshaping on each frame and sample.
 *
 * periods.py and psola.py are the reference, and give the reasons. Angles here are in turns.
 */
#ifndef ACCENTOR_RESHAPING_KERNEL_H
#define ACCENTOR_RESHAPING_KERNEL_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Where the loader can choose, each hot function is also built for processors with AVX2. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define VECTORIZED __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define VECTORIZED
#endif

#define TURN 6.283185307179586

enum { NO_MEMORY = -1, UNFITTING = -2 };

/* The `Analysis` of periods.py, then its constants. */
typedef struct {
    int step, width, hop;
    double usual_lag;
    int shortest, longest;
    double low_cost, jump_cost, hiss_threshold, clear_threshold, silence_threshold;
} Analysis;

/* A recording at the low rate. Each array has a wide margin of zeros at both ends. */
typedef struct {
    int length, frames;
    float *wave, *power, *energy;
} Low;

/* `place` is where the last look-up ended: the next is seldom far from it. */
typedef struct {
    const double *at, *values;
    ptrdiff_t count, place;
} Curve;

typedef struct { double centre, reach; } Grain;

/* Fills `lags` and `voiced` for each frame, and `centres`, of which it returns the number. */
int find_periods(const Analysis *analysis, const float *samples, int count, double *lags, double *voiced,
                 double *centres, int room);
int track_pitch(const Analysis *analysis, const Low *low, double *lags, double *voiced);

/* Returns the number of marks. */
int place_marks(int64_t start, int count, double rate, int grid, double noise_hertz, Curve voicing, Curve warp,
                Curve hertz, int64_t *marks, int room);

/* `chances` has a number from -1 to 1 for each mark. `shared` is the grain at which blocks meet. */
void lay_grains(const float *samples, int count, Curve voicing, Curve centres, Curve warp, const int64_t *marks,
                const double *chances, int mark_count, double scatter, Grain *shared, float *output);

static inline int low_length(const Analysis *analysis, int count)
{
    return count / analysis->step + analysis->width;
}

static inline int frame_count(const Analysis *analysis, int count)
{
    return (low_length(analysis, count) + analysis->hop - 1) / analysis->hop;
}

/* As numpy's `interp`. A curve without values gives the place among its points. */
static inline double curve_at(Curve *curve, double x)
{
    const double *at = curve->at, *values = curve->values;
    ptrdiff_t n = curve->place, last = curve->count - 1;
    while (n < last && at[n + 1] <= x)
        n++;
    while (n > 0 && at[n] > x)
        n--;
    curve->place = n;
    double value = values ? values[n] : n;
    double rise = n == last ? 0 : values ? values[n + 1] - value : 1;
    if (rise == 0 || x <= at[n])
        return value;
    return rise / (at[n + 1] - at[n]) * (x - at[n]) + value;
}

/* For up to a quarter of a turn either way. */
static inline float near_sine(float turns)
{
    float x = turns * (float)TURN, s = x * x;
    return x * (1 + s * (-1.f / 6 + s * (1.f / 120 + s * (-1.f / 5040 + s * (1.f / 362880 - s * (1.f / 39916800))))));
}

#endif
