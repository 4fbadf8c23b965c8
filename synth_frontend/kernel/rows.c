/* `rows_of` and `Weights.scores` of tagging/weights.py. */
#include "kernel.h"

enum { GUESSES = 3 };

/* The keys are hashes, and so evenly spread that a key's value nearly gives its place. */
static void find(const uint32_t *keys, int64_t count, const uint32_t *wanted, size_t wanted_count, int64_t *places)
{
    for (size_t n = 0; n < wanted_count; n++)
        places[n] = (int64_t)wanted[n] * count >> 32;
    /* All keys take each step together, so that their waits for memory overlap. */
    for (int guess = 0; guess < GUESSES; guess++)
        for (size_t n = 0; n < wanted_count; n++) {
            int64_t place = places[n] + ((int64_t)wanted[n] - keys[places[n]]) * count / (INT64_C(1) << 32);
            places[n] = place < 0 ? 0 : place < count ? place : count - 1;
        }
    for (size_t n = 0; n < wanted_count; n++) {
        int64_t place = places[n];
        while (place > 0 && keys[place - 1] >= wanted[n])
            place--;
        while (place < count && keys[place] < wanted[n])
            place++;
        places[n] = place < count && keys[place] == wanted[n] ? place : count;
    }
}

PyObject *find_rows(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[3], *keys = all, *wanted = all + 1, *places = all + 2;
    if (!PyArg_ParseTuple(args, "y*y*w*", keys, wanted, places))
        return NULL;
    size_t count = keys->len / sizeof(uint32_t), wanted_count = wanted->len / sizeof(uint32_t);
    int fitting = count && count <= INT32_MAX && (size_t)places->len == wanted_count * sizeof(int64_t);
    if (fitting)
        find(keys->buf, (int64_t)count, wanted->buf, wanted_count, places->buf);
    return finish(all, 3, fitting);
}

PyObject *add_weights(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[5];
    Py_ssize_t tokens;
    if (!PyArg_ParseTuple(args, "ny*y*y*y*w*", &tokens, all, all + 1, all + 2, all + 3, all + 4))
        return NULL;
    const uint64_t *rows = all[0].buf;
    const uint32_t *ends = all[1].buf;
    const uint8_t *tags = all[2].buf;
    const int8_t *weights = all[3].buf;
    float *sums = all[4].buf;
    int fitting = tokens > 0 && all[2].len == all[3].len;
    size_t features = fitting ? all[0].len / sizeof *rows / tokens : 0, row_count = all[1].len / sizeof *ends;
    size_t tag_count = fitting ? all[4].len / sizeof *sums / tokens : 0;
    for (size_t n = 0; fitting && n < tokens * features; n++) {
        fitting = rows[n] < row_count && ends[rows[n]] <= (size_t)all[2].len;
        float *scores = sums + n / features * tag_count;
        for (size_t at = fitting && rows[n] ? ends[rows[n] - 1] : 0; fitting && at < ends[rows[n]]; at++)
            if ((fitting = tags[at] < tag_count))
                scores[tags[at]] += weights[at];
    }
    return finish(all, 5, fitting);
}
