/* Two-pole filters by block recursion, as in resonators.py. A block is a frame, and has a lane. */
#ifndef ACCENTOR_RESONATORS_H
#define ACCENTOR_RESONATORS_H

#include "lanes.h"

#define EACH_SAMPLE for (int n = 0; n < FRAME; n++)
#define NEGLIGIBLE 1e-15f /* ringing stops here, short of the slow subnormal numbers */

enum { ROWS_AT_ONCE = 8 }; /* samples in a row, for which sums stay in registers */

typedef Lanes Signal[FRAME];
typedef struct { Lanes b, c, gain; } Filter;

/* With a gain of 1 at 0 Hz. */
static inline void tune(Filter *filter, int lane, float hertz, float bandwidth)
{
    float radius = exponential(bandwidth * (-PI / RATE)), half = small_sine(hertz * (PI / RATE));
    filter->b[lane] = 2 * radius * (1 - 2 * half * half);
    filter->c[lane] = -radius * radius;
    filter->gain[lane] = 1 - filter->b[lane] - filter->c[lane];
}

/* Each frame is filtered from rest. Then the true states are carried along, and their ringing added. */
static inline void resonate(const Filter *restrict filter, Past *past, int frames, Lanes *input, Lanes *restrict output)
{
    Lanes last = {0}, older = {0}, ring, older_ring = {0}, ringing[FRAME + 1];
    EACH_LANE ringing[0][lane] = ring[lane] = 1;
    for (int first = 0; first < FRAME; first += ROWS_AT_ONCE)
        EACH_LANE
            for (int row = 0; row < ROWS_AT_ONCE; row++) {
                float b = filter->b[lane], c = filter->c[lane];
                float next = (filter->gain[lane] * input[first + row][lane] + c * older[lane]) + b * last[lane];
                float next_ring = (NEGLIGIBLE + c * older_ring[lane]) + b * ring[lane];
                older[lane] = last[lane], older_ring[lane] = ring[lane];
                output[first + row][lane] = last[lane] = next;
                ringing[first + row + 1][lane] = ring[lane] = next_ring;
            }
    Lanes by_last = {0}, by_older = {0};
    Past now = *past;
    for (int lane = 0; lane < frames; lane++) {
        float one = by_last[lane] = now.last, two = by_older[lane] = now.older * filter->c[lane];
        now.last = output[FRAME - 1][lane] + ringing[FRAME][lane] * one + ringing[FRAME - 1][lane] * two;
        now.older = output[FRAME - 2][lane] + ringing[FRAME - 1][lane] * one + ringing[FRAME - 2][lane] * two;
    }
    *past = now;
    EACH_SAMPLE EACH_LANE output[n][lane] += ringing[n + 1][lane] * by_last[lane] + ringing[n][lane] * by_older[lane];
}

/* What each frame's predecessor has in this row. `kept` passes it from one group of frames to the next. */
static inline void from_frame_before(const float *restrict row, float *kept, int frames, float *restrict before)
{
    before[0] = *kept;
    memcpy(before + 1, row, (LANES - 1) * sizeof *row);
    *kept = row[frames - 1];
}

static inline void antiresonate(Feedback filter, Past *past, int frames, Lanes *input, Lanes *restrict output)
{
    float gain = 1 / (1 - filter.b - filter.c);
    Lanes last, older;
    from_frame_before(input[FRAME - 1], &past->last, frames, last);
    from_frame_before(input[FRAME - 2], &past->older, frames, older);
    EACH_SAMPLE EACH_LANE {
        output[n][lane] = (input[n][lane] - filter.b * last[lane] - filter.c * older[lane]) * gain;
        older[lane] = last[lane], last[lane] = input[n][lane];
    }
}

#endif
