#include "filters.h"

VECTORIZED void correlate(const float *values, const float *taps, int tap_count, float *out, int count)
{
    for (ptrdiff_t first = 0; first < count; first += BATCH) {
        float sums[BATCH] = {0};
        const float *from = values + first;
        for (const float *tap = taps; tap < taps + tap_count; tap++, from++)
            for (int n = 0; n < BATCH; n++)
                sums[n] += *tap * from[n];
        memcpy(out + first, sums, sizeof sums);
    }
}

void smoothing_window(float *window, int span)
{
    for (int n = 0; n < span; n++)
        window[n] = (float)((1 - cos(TURN * (n + 1) / (span + 1))) / (span + 1));
}
