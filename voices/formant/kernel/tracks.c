/* Coarticulation, as in tracks.py. The times within one segment have a lane each. */
#include "lanes.h"

enum { REACH = 4, NEIGHBOURS = 2 * REACH + 1, PADDED_COLUMNS = (COLUMNS + LANES - 1) / LANES * LANES };

static const int GESTURE_OF[CONTROLS] = {0, 1, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5};

typedef struct {
    float values[PADDED_COLUMNS]; /* leads and lags as their reciprocals */
    double start_ms, end_ms;
} Target;

/* Past either end, the pause that stands there is repeated. */
static void load_target(const Segments *segments, ptrdiff_t place, Target *restrict target)
{
    size_t at = place < 0 ? 0 : (size_t)place < segments->count ? (size_t)place : segments->count - 1;
    float sums[PADDED_COLUMNS] = {0};
    for (int column = 0; column < COLUMNS; column++)
        for (int context = 0; context < CONTEXTS; context++)
            sums[column] += segments->table[segments->rows[at][context]][column];
    for (int column = 0; column < PADDED_COLUMNS; column++)
        target->values[column] = exponential(column < LEAD ? sums[column] : -sums[column]);
    target->start_ms = segments->gesture_ms[at];
    target->end_ms = segments->gesture_ms[at + 1];
}

static void blend(const Target *near, const double *now, Lanes *restrict controls)
{
    Lanes weights[GESTURES][NEIGHBOURS], totals[GESTURES] = {{0}};
    for (int n = 0; n < NEIGHBOURS; n++) {
        const float *values = near[n].values;
        Lanes early, late;
        EACH_LANE {
            early[lane] = positive_part((float)(near[n].start_ms - now[lane]));
            late[lane] = positive_part((float)(now[lane] - near[n].end_ms));
        }
        for (int gesture = 0; gesture < GESTURES; gesture++)
            EACH_LANE {
                float distance = early[lane] * values[LEAD + gesture] + late[lane] * values[LAG + gesture];
                totals[gesture][lane] += weights[gesture][n][lane] = values[PULL + gesture] * exponential(-distance);
            }
    }
    for (int control = 0; control < CONTROLS; control++)
        EACH_LANE {
            float sum = 0;
            for (int n = 0; n < NEIGHBOURS; n++)
                sum += weights[GESTURE_OF[control]][n][lane] * near[n].values[control];
            controls[control][lane] = sum / totals[GESTURE_OF[control]][lane];
        }
}

VECTORIZED void control_tracks(const Segments *segments, const double *times_ms, size_t times, float *tracks)
{
    const double *edges = segments->edges_ms, *gestures = segments->gesture_ms;
    Target near[NEIGHBOURS];
    for (size_t time = 0, current = 0, count; time < times; time += count) {
        size_t before = current;
        while (current < segments->count && edges[current + 1] <= times_ms[time])
            current++;
        size_t fresh = time && current - before < NEIGHBOURS ? current - before : NEIGHBOURS;
        if (fresh)
            memmove(near, near + fresh, (NEIGHBOURS - fresh) * sizeof *near);
        for (size_t n = NEIGHBOURS - fresh; n < NEIGHBOURS; n++)
            load_target(segments, (ptrdiff_t)(current + n) - REACH, near + n);

        int is_inside = current < segments->count;
        double pace = is_inside ? (gestures[current + 1] - gestures[current]) / (edges[current + 1] - edges[current]) : 0;
        double now[LANES] = {0};
        count = 0;
        do
            now[count] = gestures[current] + pace * (times_ms[time + count] - edges[current]);
        while (++count < LANES && time + count < times && (!is_inside || times_ms[time + count] < edges[current + 1]));

        Lanes controls[CONTROLS];
        blend(near, now, controls);
        for (int control = 0; control < CONTROLS; control++)
            if (time + LANES <= times) /* quicker, and the spare lanes are soon overwritten */
                memcpy(tracks + control * times + time, controls[control], sizeof(Lanes));
            else
                memcpy(tracks + control * times + time, controls[control], count * sizeof(float));
    }
}
