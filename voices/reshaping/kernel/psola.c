/* One block of psola.py. */
#include "kernel.h"

int place_marks(int64_t start, int count, double rate, int grid, double noise_hertz, Curve voicing, Curve warp,
                Curve hertz, int64_t *marks, int room)
{
    double sum = 0, cycles = 0;
    int placed = 0;
    for (int64_t at = start;; at += grid) {
        double speed = curve_at(&voicing, curve_at(&warp, (double)at)) >= 0.5 ? curve_at(&hertz, (double)at) : noise_hertz;
        if (!(speed >= 0.5))
            return UNFITTING;
        sum += speed;
        double before = cycles;
        cycles = (sum - speed) * (grid / rate);
        while (placed < cycles) {
            if (placed == room)
                return UNFITTING;
            marks[placed] = (int64_t)rint(grid / (cycles - before) * (placed - before) + (double)(at - grid));
            if (marks[placed++] >= start + count)
                return placed;
        }
    }
}

static double clipped(double value, double low, double high)
{
    return value > low ? (value < high ? value : high) : low;
}

static Grain voiced_grain(Curve *centres, double place)
{
    ptrdiff_t last = centres->count - 1, n = (ptrdiff_t)rint(clipped(curve_at(centres, place), 0, (double)last));
    ptrdiff_t before = n - (n > 0), after = n + (n < last);
    return (Grain){rint(centres->at[n]), (centres->at[after] - centres->at[before]) / (after - before == 2 ? 2 : 1)};
}

/* Half a Hann window, which falls from 1 to 0 in half a turn. */
static float fade(float turns)
{
    return 0.5f + 0.5f * near_sine(0.25f - (turns < 0.5f ? turns : 0.5f));
}

/* Between two marks the first grain fades out as the second fades in. */
VECTORIZED static void cross_fade(const float *samples, int count, Grain first, Grain second, int gap, float *restrict output)
{
    float falling = (float)(0.5 / clipped(first.reach, 1, gap)), rising = (float)(0.5 / clipped(second.reach, 1, gap));
    double last = count - 1, from = clipped(first.centre, -gap, last), to = clipped(second.centre - gap, -gap, last);
    if (from >= 0 && to >= 0 && from + gap <= count && to + gap <= count) {
        const float *going = samples + (ptrdiff_t)from, *coming = samples + (ptrdiff_t)to;
        for (int n = 0; n < gap; n++)
            output[n] = going[n] * fade(n * falling) + coming[n] * fade((gap - n) * rising);
    } else {
        for (int n = 0; n < gap; n++)
            output[n] = samples[(int)clipped(from + n, 0, last)] * fade(n * falling)
                + samples[(int)clipped(to + n, 0, last)] * fade((gap - n) * rising);
    }
}

void lay_grains(const float *samples, int count, Curve voicing, Curve centres, Curve warp, const int64_t *marks,
                const double *chances, int mark_count, double scatter, Grain *shared, float *output)
{
    for (int n = 0; n < mark_count; n++) {
        int64_t before = marks[n - (n > 0)], after = marks[n + (n + 1 < mark_count)];
        double place = curve_at(&warp, (double)marks[n]);
        Grain grain;
        if (n == 0 && !isnan(shared->centre)) {
            grain = *shared;
        } else if (curve_at(&voicing, place) >= 0.5) {
            grain = voiced_grain(&centres, place);
        } else {
            double pace = (curve_at(&warp, (double)after) - curve_at(&warp, (double)before)) / (double)(after - before);
            grain = (Grain){rint(place + clipped(2 - 2 * pace, 0, 1) * chances[n] * scatter), INFINITY};
        }
        if (n > 0)
            cross_fade(samples, count, *shared, grain, (int)(marks[n] - before), output + (before - marks[0]));
        *shared = grain;
    }
}
