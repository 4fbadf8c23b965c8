/* `_hashed` of tagging/features.py; `rows_of` and `summed_vectors` of tagging/tables.py; `Weights.scores`. */
#include "kernel.h"

enum { GUESSES = 4, COARSE = 256, SLOTS = 3, MOST_TAGS = 256 };

PyObject *hash_features(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[5];
    Py_ssize_t width;
    if (!PyArg_ParseTuple(args, "ny*y*y*y*w*", &width, all, all + 1, all + 2, all + 3, all + 4))
        return NULL;
    const uint32_t *values = all[0].buf;
    const uint64_t *offsets = all[1].buf, *factors = all[2].buf, *seeds = all[3].buf;
    uint32_t *keys = all[4].buf;
    size_t templates = COUNT(all[3], uint64_t), tokens = templates ? COUNT(all[4], uint32_t) / templates : 0;
    size_t count = COUNT(all[0], uint32_t), terms = templates * SLOTS;
    int fitting = tokens && width > 0 && tokens <= count / width && COUNT(all[1], uint64_t) == terms
                  && COUNT(all[2], uint64_t) == terms;
    for (size_t n = 0; fitting && n < terms; n++)
        fitting = offsets[n] < count - (tokens - 1) * width;
    for (size_t token = 0; fitting && token < tokens; token++, values += width)
        for (size_t n = 0; n < templates; n++) {
            uint64_t mixed = seeds[n];
            for (size_t term = n * SLOTS; term < (n + 1) * SLOTS; term++)
                mixed += values[offsets[term]] * factors[term];
            *keys++ = (uint32_t)(mixed >> 32);
        }
    return finish(all, 5, fitting);
}

/* The keys are hashes, and so evenly spread that a key's value nearly gives its place. */
static void find(const uint32_t *keys, int64_t count, const uint32_t *wanted, size_t wanted_count, int64_t *places)
{
    /* The first guesses are rounded, so that the few keys which they read stay in the processor's cache. */
    for (size_t n = 0; n < wanted_count; n++)
        places[n] = ((int64_t)wanted[n] * count >> 32) / COARSE * COARSE;
    /* All keys take each step together, so that their waits for memory overlap. */
    for (int guess = 0; guess < GUESSES; guess++)
        for (size_t n = 0; n < wanted_count; n++) {
            int64_t place = places[n] + ((int64_t)wanted[n] - keys[places[n]]) * count / (INT64_C(1) << 32);
            places[n] = place < 0 ? 0 : place < count ? place : count - 1;
            PREFETCH(keys + places[n]);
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
    const uint32_t *starts = all[1].buf;
    const uint8_t *tags = all[2].buf;
    const int8_t *weights = all[3].buf;
    float *sums = all[4].buf;
    size_t features = tokens > 0 ? COUNT(all[0], uint64_t) / tokens : 0, start_count = COUNT(all[1], uint32_t);
    size_t tag_count = tokens > 0 ? COUNT(all[4], float) / tokens : 0, weight_count = COUNT(all[3], int8_t);
    int fitting = tokens > 0 && start_count && all[2].len == all[3].len && tag_count <= MOST_TAGS;
    /* Checking every row first also starts every wait for memory at once. */
    for (size_t n = 0; fitting && n < tokens * features; n++)
        if ((fitting = rows[n] < start_count - 1))
            PREFETCH(starts + rows[n]);
    for (size_t n = 0; fitting && n < tokens * features; n++)
        if ((fitting = starts[rows[n]] <= weight_count && starts[rows[n] + 1] <= weight_count)) {
            PREFETCH(tags + starts[rows[n]]);
            PREFETCH(weights + starts[rows[n]]);
        }
    for (Py_ssize_t token = 0; fitting && token < tokens; token++) {
        int64_t points[MOST_TAGS] = {0};
        for (size_t n = 0; n < features; n++, rows++)
            for (size_t at = starts[*rows], end = starts[*rows + 1]; at < end; at++)
                points[tags[at]] += weights[at];
        for (size_t tag = 0; tag < tag_count; tag++)
            *sums++ += (float)points[tag];
    }
    return finish(all, 5, fitting);
}

VECTORIZED static void add(const int8_t *vectors, size_t width, const uint64_t *rows, size_t count, float *sums)
{
    for (size_t n = 0; n < count; n++)
        for (size_t column = 0; column < width; column++)
            sums[column] += vectors[rows[n] * width + column];
}

PyObject *add_vectors(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[3];
    Py_ssize_t tokens;
    if (!PyArg_ParseTuple(args, "ny*y*w*", &tokens, all, all + 1, all + 2))
        return NULL;
    const uint64_t *rows = all[0].buf;
    const int8_t *vectors = all[1].buf;
    size_t features = tokens > 0 ? COUNT(all[0], uint64_t) / tokens : 0;
    size_t width = tokens > 0 ? COUNT(all[2], float) / tokens : 0;
    size_t row_count = width ? COUNT(all[1], int8_t) / width : 0;
    int fitting = width > 0;
    for (size_t n = 0; fitting && n < tokens * features; n++)
        if ((fitting = rows[n] < row_count))
            PREFETCH(vectors + rows[n] * width);
    for (Py_ssize_t token = 0; fitting && token < tokens; token++)
        add(vectors, width, rows + token * features, features, (float *)all[2].buf + token * width);
    return finish(all, 3, fitting);
}
