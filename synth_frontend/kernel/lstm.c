/* `both_ways` of tagging/encoder.py. */
#include "kernel.h"

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define ALSO_FOR_AVX2 __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define ALSO_FOR_AVX2
#endif

enum { ADMIT, KEEP, EMIT, NEWS, PARTS, LARGEST = 256 };

/* tanhf, as 1 - 2 / (exp(2x) + 1), in a form that the compiler can put in vectors. */
static inline float squashed(float x)
{
    float held = 2 * (x > -10 ? (x < 10 ? x : 10) : -10), power;
    int32_t twos = (int32_t)(held * 1.44269504f + 127.5f), bits = twos << 23;
    float r = held - (float)(twos - 127) * 0.69314718f;
    memcpy(&power, &bits, sizeof power);
    power *= 1 + r * (1 + r * (1 / 2.f + r * (1 / 6.f + r * (1 / 24.f + r * (1 / 120.f + r * (1 / 720.f))))));
    return 1 - 2 / (power + 1);
}

/* One direction. `inputs` and `outputs` hold both directions side by side. */
ALSO_FOR_AVX2 static void run(const float *inputs, const float *recurrent, float *outputs, int size, Py_ssize_t steps, int backward)
{
    int width = PARTS * size;
    float last[LARGEST] = {0}, cell[LARGEST] = {0}, sums[PARTS * LARGEST];
    recurrent += backward * size * width;
    for (Py_ssize_t step = 0; step < steps; step++) {
        Py_ssize_t row = 2 * (backward ? steps - 1 - step : step) + backward;
        memcpy(sums, inputs + row * width, width * sizeof *sums);
        for (int from = 0; from < size; from += 4) {
            const float *w = recurrent + from * width, *h = last + from;
            for (int n = 0; n < width; n++)
                sums[n] += h[0] * w[n] + h[1] * w[width + n] + h[2] * w[2 * width + n] + h[3] * w[3 * width + n];
        }
        for (int n = 0; n < width; n++)
            sums[n] = squashed(sums[n]);
        for (int n = 0; n < size; n++) {
            cell[n] = ((sums[KEEP * size + n] + 1) * cell[n] + (sums[ADMIT * size + n] + 1) * sums[NEWS * size + n]) / 2;
            last[n] = squashed(cell[n]) * (sums[EMIT * size + n] + 1) / 2;
        }
        memcpy(outputs + row * size, last, size * sizeof *last);
    }
}

PyObject *run_both_ways(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[3], *inputs = all, *recurrent = all + 1, *outputs = all + 2;
    int size;
    if (!PyArg_ParseTuple(args, "iy*y*w*", &size, inputs, recurrent, outputs))
        return NULL;
    int fitting = size > 0 && size <= LARGEST && size % 4 == 0;
    Py_ssize_t row = fitting ? 2 * size * sizeof(float) : 1, steps = outputs->len / row;
    fitting = fitting && inputs->len == steps * row * PARTS && recurrent->len == row * size * PARTS;
    for (int backward = 0; fitting && backward < 2; backward++)
        run(inputs->buf, recurrent->buf, outputs->buf, size, steps, backward);
    return finish(all, 3, fitting);
}
