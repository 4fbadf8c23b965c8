/* The formant voice's work on each frame and sample.
 *
 * tracks.py, sources.py and synthesizer.py are the reference, and give the reasons. The structures
 * here are filled by compiled.py, in the same order.
 */
#ifndef ACCENTOR_KERNEL_H
#define ACCENTOR_KERNEL_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { LANES = 16 }; /* frames that are worked on together */
enum { RATE = 16000, FRAME = 80, EDGE_SAMPLES = 6, EDGE_POINTS = 193, CONTEXTS = 6, GESTURES = 6 };
enum { F1, F2, F3, F4, B1, B2, B3, B4, ZERO, TILT, VOICE, HUM, BREATH, A2, A3, A4, A5, A6, A7, FLAT, CONTROLS };
enum { PULL = CONTROLS, LEAD = PULL + GESTURES, LAG = LEAD + GESTURES, COLUMNS = LAG + GESTURES };
enum { BREATH_NOISE, HISS, WHITE_NOISE, FIXED_BANDS, NOISES = FIXED_BANDS + 3 };

typedef struct { float b, c; } Feedback;
typedef struct { float last, older; } Past;

typedef struct {
    float open_quotient, loudest_pitch, puff_depth, half_puffed;
    float nasal_hertz, nasal_bandwidth, noise_bandwidths[3];
    Feedback levellers[2];
    float upper_formants[FRAME];
    float edge[EDGE_POINTS];
} Speaker;

/* All zero at the start of a sound. */
typedef struct {
    double cycles;
    size_t noise_frame;
    float pulses[FRAME];
    Past formants[4], glide, levellers[2], tilt, nasal, bands[3];
} State;

typedef struct {
    size_t count;
    const int64_t (*rows)[CONTEXTS];
    const double *edges_ms, *gesture_ms; /* count + 1 of each */
    const float (*table)[COLUMNS];
} Segments;

/* Fills `tracks`, which is [control, time]. */
void control_tracks(const Segments *segments, const double *times_ms, size_t times, float *tracks);

/* `tracks` has a column for each edge of a frame, and so one more than `frames`. `noise` is
 * [loop, sample, frame], and after its `noise_frames` it has the first LANES again. */
void synthesize(const Speaker *speaker, const float *noise, size_t noise_frames, State *state,
                const float *tracks, const double *hertz, size_t frames, float *samples);

#endif
