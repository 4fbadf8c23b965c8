/* Sources, resonators and mixing, as in sources.py and synthesizer.py. */
#include "resonators.h"

/* The frames that are made together. Spare lanes repeat the last edge, and are never heard. */
typedef struct {
    const Speaker *speaker;
    State *state;
    int frames;
    float edges[CONTROLS][LANES + 1];
    const float *noise;
    size_t noise_row; /* the distance from one sample's noise to the next's */
} Group;

static inline float middle(const Group *group, int control, int lane)
{
    return (group->edges[control][lane] + group->edges[control][lane + 1]) / 2;
}

static inline float ramp(float from, float to, int n)
{
    return from + (to - from) * ((float)n * (1.0f / FRAME));
}

static inline float level(const Group *group, int control, int n, int lane)
{
    return ramp(group->edges[control][lane], group->edges[control][lane + 1], n);
}

static inline const float *noise(const Group *group, int loop, int n)
{
    return group->noise + (loop * FRAME + n) * group->noise_row;
}

/* Puts a band-limited edge in place of each closure's plain step. */
static void smooth_closures(const Speaker *speaker, int lane, float step, Lanes *phases, Lanes *restrict pulses)
{
    float start = phases[0][lane], period = 1 / step;
    for (int closure = 0; closure <= (int)(start + step * (FRAME + EDGE_SAMPLES)); closure++) {
        int at = (int)(((float)closure - start) * period), first = at - EDGE_SAMPLES;
        for (int n = first > 0 ? first : 0; n <= at + EDGE_SAMPLES + 1 && n < FRAME; n++) {
            float offset = (phases[n][lane] - (phases[n][lane] > 0.5f)) * period;
            float point = (offset + EDGE_SAMPLES) * ((EDGE_POINTS - 1) / (2 * EDGE_SAMPLES));
            if (point > 0 && point < EDGE_POINTS - 1) {
                const float *edge = speaker->edge + (int)point;
                pulses[n][lane] += edge[0] + (edge[1] - edge[0]) * (point - (float)(int)point) - (offset >= 0);
            }
        }
    }
}

/* `pulses` has a frame's room before it. */
static void through_upper_formants(const Group *group, Lanes *pulses, Lanes *restrict flow)
{
    EACH_SAMPLE from_frame_before(pulses[n], group->state->pulses + n, group->frames, pulses[n - FRAME]);
    for (int first = 0; first < FRAME; first += ROWS_AT_ONCE) {
        Lanes sums[ROWS_AT_ONCE] = {{0}};
        for (int tap = 0; tap < FRAME; tap++)
            for (int row = 0; row < ROWS_AT_ONCE; row++)
                EACH_LANE sums[row][lane] += group->speaker->upper_formants[tap] * pulses[first + row - tap][lane];
        memcpy(flow + first, sums, sizeof sums);
    }
}

static void vibrate(const Group *group, const double *pitches, Lanes *restrict flow, Lanes *restrict fundamental)
{
    const Speaker *speaker = group->speaker;
    Lanes start = {0}, step = {0}, gain = {0}, joined[2 * FRAME], *pulses = joined + FRAME;
    Signal phases;
    float open = speaker->open_quotient;
    double cycles = group->state->cycles;
    for (int lane = 0; lane < group->frames; lane++) {
        double hertz = pitches[lane];
        start[lane] = (float)cycles, step[lane] = (float)(hertz / RATE);
        gain[lane] = hertz > speaker->loudest_pitch ? speaker->loudest_pitch / (float)hertz : 1;
        cycles += hertz * FRAME / RATE;
        cycles -= (int)cycles;
    }
    group->state->cycles = cycles;
    EACH_SAMPLE EACH_LANE {
        float phase = start[lane] + (float)n * step[lane];
        phases[n][lane] = phase -= (float)(int)phase;
        float opened = positive_part(phase - (1 - open)) * (1 / open);
        pulses[n][lane] = opened * (2 - 3 * opened);
        fundamental[n][lane] = sine(1 - 0.4f * open - phase);
    }
    for (int lane = 0; lane < group->frames; lane++)
        smooth_closures(speaker, lane, step[lane], phases, pulses);
    EACH_SAMPLE EACH_LANE pulses[n][lane] *= gain[lane];
    through_upper_formants(group, pulses, flow);
}

static void cascade(const Group *group, Lanes *restrict sound)
{
    State *state = group->state;
    int frames = group->frames;
    Filter formants[4];
    Signal output, glide;
    Lanes from, to;
    for (int formant = 0; formant < 4; formant++)
        EACH_LANE tune(formants + formant, lane, middle(group, F1 + formant, lane), middle(group, B1 + formant, lane));
    EACH_LANE {
        from[lane] = group->edges[F1][lane] / middle(group, F1, lane);
        to[lane] = group->edges[F1][lane + 1] / middle(group, F1, lane);
    }
    resonate(formants, state->formants, frames, sound, output);
    EACH_SAMPLE EACH_LANE
        sound[n][lane] = (ramp(from[lane] * from[lane], to[lane] * to[lane], n) - 1) * (sound[n][lane] - output[n][lane]);
    resonate(formants, &state->glide, frames, sound, glide);
    EACH_SAMPLE EACH_LANE output[n][lane] += glide[n][lane];
    antiresonate(group->speaker->levellers[0], state->levellers, frames, output, sound);
    resonate(formants + 1, state->formants + 1, frames, sound, output);
    antiresonate(group->speaker->levellers[1], state->levellers + 1, frames, output, sound);
    resonate(formants + 2, state->formants + 2, frames, sound, output);
    resonate(formants + 3, state->formants + 3, frames, output, sound);
}

static void tilt_and_nasalise(const Group *group, Lanes *restrict sound)
{
    const Speaker *speaker = group->speaker;
    Filter tilt, nose;
    Signal tilted;
    Lanes from, to;
    EACH_LANE {
        tilt.b[lane] = exponential(middle(group, TILT, lane) * (-2 * PI / RATE));
        tilt.c[lane] = 0, tilt.gain[lane] = 1 - tilt.b[lane];
        tune(&nose, lane, speaker->nasal_hertz, speaker->nasal_bandwidth);
        from[lane] = speaker->nasal_hertz / group->edges[ZERO][lane];
        to[lane] = speaker->nasal_hertz / group->edges[ZERO][lane + 1];
    }
    resonate(&tilt, &group->state->tilt, group->frames, sound, tilted);
    resonate(&nose, &group->state->nasal, group->frames, tilted, sound);
    EACH_SAMPLE EACH_LANE
        sound[n][lane] += ramp(from[lane] * from[lane], to[lane] * to[lane], n) * (tilted[n][lane] - sound[n][lane]);
}

static void frication(const Group *group, Lanes *restrict sound)
{
    Signal hiss, band;
    EACH_SAMPLE EACH_LANE {
        hiss[n][lane] = noise(group, HISS, n)[lane];
        sound[n][lane] = level(group, FLAT, n, lane) * noise(group, WHITE_NOISE, n)[lane]
            - level(group, A5, n, lane) * noise(group, FIXED_BANDS, n)[lane]
            + level(group, A6, n, lane) * noise(group, FIXED_BANDS + 1, n)[lane]
            - level(group, A7, n, lane) * noise(group, FIXED_BANDS + 2, n)[lane];
    }
    for (int moving = 0; moving < 3; moving++) {
        Filter filter;
        EACH_LANE {
            tune(&filter, lane, middle(group, F2 + moving, lane), group->speaker->noise_bandwidths[moving]);
            filter.gain[lane] = sqrtf((1 + filter.c[lane]) / 2) * (moving % 2 ? -1 : 1);
        }
        resonate(&filter, group->state->bands + moving, group->frames, hiss, band);
        EACH_SAMPLE EACH_LANE sound[n][lane] += level(group, A2 + moving, n, lane) * band[n][lane];
    }
}

static void make_frames(const Group *group, const double *hertz, float *restrict samples)
{
    Signal sound, fundamental, hiss;
    Lanes depth;
    EACH_LANE {
        float voice = middle(group, VOICE, lane);
        depth[lane] = group->speaker->puff_depth * voice / (voice + group->speaker->half_puffed);
    }
    vibrate(group, hertz, sound, fundamental);
    EACH_SAMPLE EACH_LANE {
        float breath = (1 + depth[lane] * fundamental[n][lane]) * noise(group, BREATH_NOISE, n)[lane];
        sound[n][lane] = level(group, VOICE, n, lane) * sound[n][lane] + level(group, BREATH, n, lane) * breath;
    }
    cascade(group, sound);
    tilt_and_nasalise(group, sound);
    frication(group, hiss);
    EACH_SAMPLE EACH_LANE {
        float puffs = 1 + depth[lane] * fundamental[n][lane];
        sound[n][lane] += level(group, HUM, n, lane) * fundamental[n][lane] + puffs * hiss[n][lane];
    }
    for (int lane = 0; lane < group->frames; lane++)
        EACH_SAMPLE samples[lane * FRAME + n] = sound[n][lane];
}

VECTORIZED void synthesize(const Speaker *speaker, const float *noises, size_t noise_frames, State *state,
                           const float *tracks, const double *hertz, size_t frames, float *samples)
{
    Group group = {.speaker = speaker, .state = state, .noise_row = noise_frames + LANES};
    for (size_t first = 0; first < frames; first += LANES) {
        group.frames = frames - first < LANES ? (int)(frames - first) : LANES;
        group.noise = noises + state->noise_frame % noise_frames;
        state->noise_frame += group.frames;
        for (int control = 0; control < CONTROLS; control++) {
            const float *track = tracks + control * (frames + 1) + first;
            if (group.frames == LANES)
                memcpy(group.edges[control], track, sizeof group.edges[control]);
            else
                for (int edge = 0; edge <= LANES; edge++)
                    group.edges[control][edge] = track[edge < group.frames ? edge : group.frames];
        }
        make_frames(&group, hertz + first, samples + first * FRAME);
    }
}
