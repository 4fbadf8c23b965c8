/* Sums of products, in shapes that a compiler can keep in vector registers. */
#ifndef ACCENTOR_RESHAPING_FILTERS_H
#define ACCENTOR_RESHAPING_FILTERS_H

#include "kernel.h"

enum { LANES = 8, BATCH = 64 };

static inline int rounded_up(int count, int multiple)
{
    return (count + multiple - 1) / multiple * multiple;
}

/* Reads both to the next multiple of LANES, so one of them must end in zeros. */
static inline float dot(const float *a, const float *b, int count)
{
    float sums[LANES] = {0};
    for (const float *end = a + count; a < end; a += LANES, b += LANES)
        for (int lane = 0; lane < LANES; lane++)
            sums[lane] += a[lane] * b[lane];
    return ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]));
}

/* out[n] is the dot product of `taps` and `values + n`, for n up to the next multiple of BATCH. */
void correlate(const float *values, const float *taps, int tap_count, float *out, int count);

/* A Hann window without its two zeros, whose sum is 1. */
void smoothing_window(float *window, int span);

#endif
