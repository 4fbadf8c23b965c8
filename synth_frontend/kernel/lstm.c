/* `_both_ways` of tagging/encoder.py. */
#include "kernel.h"

enum { PARTS = 4, LARGEST_SIZE = 256, ROWS_AT_ONCE = 8 };

/* Good to a float's rounding. Unlike the library's, it lets a loop take several numbers at once. */
static inline float hyperbolic_tangent(float x)
{
    float doubled = 2 * (x < -10 ? -10 : x < 10 ? x : 10);
    int32_t octaves = (int32_t)(doubled * 1.44269504f + 127.5f), bits = octaves << 23;
    float power, r = doubled - (float)(octaves - 127) * 0.693147181f;
    memcpy(&power, &bits, sizeof power);
    float rest = 1 + r * (1 + r * (1.f / 2 + r * (1.f / 6 + r * (1.f / 24 + r * (1.f / 120 + r * (1.f / 720))))));
    return 1 - 2 / (power * rest + 1);
}

static inline float gate(float opening)
{
    return opening * 0.5f + 0.5f;
}

/* One direction. From each token to the next, `inputs` and `outputs` move `step` rows. */
VECTORIZED static void read_one_way(const float *inputs, const float *recurrent, size_t size, ptrdiff_t tokens,
                                    ptrdiff_t step, float *outputs)
{
    float parts[PARTS * LARGEST_SIZE], cell[LARGEST_SIZE] = {0}, last[LARGEST_SIZE] = {0};
    size_t width = PARTS * size;
    const float *admit = parts, *keep = admit + size, *emit = keep + size, *news = emit + size;
    for (ptrdiff_t token = 0; token < tokens; token++) {
        memcpy(parts, inputs + token * step * 2 * (ptrdiff_t)width, width * sizeof *parts);
        for (size_t row = 0; token && row < size; row += ROWS_AT_ONCE)
            for (size_t column = 0; column < width; column++)
                for (size_t n = 0; n < ROWS_AT_ONCE; n++)
                    parts[column] += last[row + n] * recurrent[(row + n) * width + column];
        for (size_t column = 0; column < width; column++)
            parts[column] = hyperbolic_tangent(parts[column]);
        for (size_t n = 0; n < size; n++) {
            cell[n] = cell[n] * gate(keep[n]) + news[n] * gate(admit[n]);
            last[n] = hyperbolic_tangent(cell[n]) * gate(emit[n]);
        }
        memcpy(outputs + token * step * 2 * (ptrdiff_t)size, last, size * sizeof *last);
    }
}

PyObject *read_both_ways(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[3];
    Py_ssize_t size;
    if (!PyArg_ParseTuple(args, "ny*y*w*", &size, all, all + 1, all + 2))
        return NULL;
    const float *inputs = all[0].buf, *recurrent = all[1].buf;
    float *outputs = all[2].buf;
    int fitting = size > 0 && size <= LARGEST_SIZE && size % ROWS_AT_ONCE == 0;
    size_t width = fitting ? PARTS * size : 0, tokens = fitting ? COUNT(all[2], float) / (2 * size) : 0;
    fitting = tokens && COUNT(all[0], float) == tokens * 2 * width && COUNT(all[1], float) == 2 * size * width;
    if (fitting) {
        read_one_way(inputs, recurrent, size, tokens, 1, outputs);
        read_one_way(inputs + (2 * tokens - 1) * width, recurrent + size * width, size, tokens, -1,
                     outputs + (2 * tokens - 1) * size);
    }
    return finish(all, 3, fitting);
}
