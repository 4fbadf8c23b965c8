/* Arithmetic on several frames at once, written so that the compiler puts it in vectors. */
#ifndef ACCENTOR_LANES_H
#define ACCENTOR_LANES_H

#include "kernel.h"

#define PI 3.14159265358979f
#define FAINTEST -40.0f

/* Where the loader can choose, each hot function is also built for processors with wider vectors. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define VECTORIZED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#else
#define VECTORIZED
#endif

/* GCC would unroll so short a loop first, and then fail to put it in vectors. */
#ifdef __GNUC__
#define EACH_LANE _Pragma("GCC unroll 1") for (int lane = 0; lane < LANES; lane++)
#else
#define EACH_LANE for (int lane = 0; lane < LANES; lane++)
#endif

typedef float Lanes[LANES];

static inline float positive_part(float x)
{
    return (x + fabsf(x)) / 2;
}

static inline float exponential(float x)
{
    x = x > FAINTEST ? x : FAINTEST;
    x = x < -FAINTEST ? x : -FAINTEST;
    int32_t biased = (int32_t)(x * 1.44269504f + 127.5f), bits = biased << 23;
    float r = x - (float)(biased - 127) * 0.69314718f, scale;
    memcpy(&scale, &bits, sizeof scale);
    return scale * (1 + r * (1 + r * (1 / 2.f + r * (1 / 6.f + r * (1 / 24.f + r * (1 / 120.f + r * (1 / 720.f + r * (1 / 5040.f))))))));
}

/* Within a right angle of zero. */
static inline float small_sine(float angle)
{
    float s = angle * angle;
    return angle * (1 + s * (-1 / 6.f + s * (1 / 120.f + s * (-1 / 5040.f + s * (1 / 362880.f + s * (-1 / 39916800.f))))));
}

/* sin(2 pi turns), from -1 to 1. */
static inline float sine(float turns)
{
    float x = turns + 1 - (float)(int)(turns + 1.5f);
    return small_sine(copysignf(0.25f - fabsf(0.25f - fabsf(x)), x) * (2 * PI));
}

#endif
