/* Coarticulation, as in tracks.py. */
#include "kernel.h"

enum { REACH = 4, NEIGHBOURS = 2 * REACH + 1, LANES = 8 }; /* the gestures, padded to a vector */

static const float FAINTEST = -40.0f;
static const int GESTURE_OF[CONTROLS] = {0, 1, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5};

typedef struct {
    float controls[CONTROLS], pull[LANES], per_lead[LANES], per_lag[LANES];
    double start_ms, end_ms;
} Target;

/* expf, from FAINTEST to 0, in a form that the compiler can put in vectors. */
static inline float decay(float x)
{
    int32_t twos = (int32_t)(x * 1.44269504f - 0.5f), bits = (twos + 127) << 23;
    float r = x - (float)twos * 0.69314718f, scale;
    memcpy(&scale, &bits, sizeof scale);
    return scale * (1 + r * (1 + r * (1 / 2.f + r * (1 / 6.f + r * (1 / 24.f + r * (1 / 120.f + r * (1 / 720.f)))))));
}

/* Past either end, the pause that stands there is repeated. */
static void load_target(const Segments *segments, ptrdiff_t place, Target *target)
{
    size_t at = place < 0 ? 0 : (size_t)place < segments->count ? (size_t)place : segments->count - 1;
    float values[COLUMNS] = {0};
    for (int context = 0; context < CONTEXTS; context++)
        for (int column = 0; column < COLUMNS; column++)
            values[column] += segments->table[segments->rows[at][context]][column];
    memset(target, 0, sizeof *target);
    for (int control = 0; control < CONTROLS; control++)
        target->controls[control] = expf(values[control]);
    for (int gesture = 0; gesture < GESTURES; gesture++) {
        target->pull[gesture] = expf(values[PULL + gesture]);
        target->per_lead[gesture] = expf(-values[LEAD + gesture]);
        target->per_lag[gesture] = expf(-values[LAG + gesture]);
    }
    target->start_ms = segments->gesture_ms[at];
    target->end_ms = segments->gesture_ms[at + 1];
}

static void blend(const Target *near, double now, float *controls)
{
    float weights[NEIGHBOURS * LANES], sums[CONTROLS] = {0}, totals[LANES] = {0};
    for (int n = 0; n < NEIGHBOURS; n++) {
        float early = now < near[n].start_ms ? (float)(near[n].start_ms - now) : 0;
        float late = now > near[n].end_ms ? (float)(now - near[n].end_ms) : 0;
        for (int lane = 0; lane < LANES; lane++)
            weights[n * LANES + lane] = -early * near[n].per_lead[lane] - late * near[n].per_lag[lane];
    }
    for (int n = 0; n < NEIGHBOURS * LANES; n++)
        weights[n] = decay(weights[n] > FAINTEST ? weights[n] : FAINTEST);
    for (int n = 0; n < NEIGHBOURS; n++) {
        float *holds = weights + n * LANES;
        for (int lane = 0; lane < LANES; lane++)
            totals[lane] += holds[lane] *= near[n].pull[lane];
#pragma GCC unroll 20
        for (int control = 0; control < CONTROLS; control++)
            sums[control] += holds[GESTURE_OF[control]] * near[n].controls[control];
    }
    for (int control = 0; control < CONTROLS; control++)
        controls[control] = sums[control] / totals[GESTURE_OF[control]];
}

VECTORIZED void control_tracks(const Segments *segments, const double *times_ms, size_t times, float *tracks)
{
    const double *edges = segments->edges_ms, *gestures = segments->gesture_ms;
    Target near[NEIGHBOURS];
    size_t current = 0;
    for (size_t time = 0; time < times; time++) {
        size_t before = current;
        while (current < segments->count && edges[current + 1] <= times_ms[time])
            current++;
        size_t fresh = time && current - before < NEIGHBOURS ? current - before : NEIGHBOURS;
        if (fresh)
            memmove(near, near + fresh, (NEIGHBOURS - fresh) * sizeof *near);
        for (size_t n = NEIGHBOURS - fresh; n < NEIGHBOURS; n++)
            load_target(segments, (ptrdiff_t)(current + n) - REACH, near + n);
        double now = gestures[current];
        if (current < segments->count)
            now += (gestures[current + 1] - now) / (edges[current + 1] - edges[current]) * (times_ms[time] - edges[current]);
        blend(near, now, tracks + time * CONTROLS);
    }
}
