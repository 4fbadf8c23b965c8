/* `layer` of layers.py. For matrices as small as ours, numpy spends most of its time getting ready. */
#include "kernel.h"

/* A tile of sums this large stays in the processor's registers, and a wide one in those of AVX-512. */
enum { TILE_ROWS = 6, TILE_COLUMNS = 16, WIDE_TILE_COLUMNS = 32, WIDEST_ROW = 512 };

typedef struct {
    const float *rows, *weights, *bias;
    float *found;
    ptrdiff_t count, width, columns, reach, step;
    float least;
} Layer;

static const float *row_at(const Layer *layer, ptrdiff_t place)
{
    static const float past_the_ends[WIDEST_ROW] = {0};
    return place < 0 || place >= layer->count ? past_the_ends : layer->rows + place * layer->width;
}

static inline void fill_tile(const Layer *layer, ptrdiff_t top, ptrdiff_t left, ptrdiff_t columns)
{
    float sums[TILE_ROWS][WIDE_TILE_COLUMNS] = {{0}};
    const float *weights = layer->weights + left;
    for (ptrdiff_t neighbour = -layer->reach; neighbour <= layer->reach; neighbour++) {
        const float *rows[TILE_ROWS];
        for (int row = 0; row < TILE_ROWS; row++)
            rows[row] = row_at(layer, top + row + neighbour * layer->step);
        for (ptrdiff_t n = 0; n < layer->width; n++, weights += layer->columns)
            for (int row = 0; row < TILE_ROWS; row++)
                KEEP_LOOP
                for (ptrdiff_t column = 0; column < columns; column++)
                    sums[row][column] += rows[row][n] * weights[column];
    }
    for (int row = 0; row < TILE_ROWS && top + row < layer->count; row++)
        KEEP_LOOP
        for (ptrdiff_t column = 0; column < columns; column++) {
            float sum = sums[row][column] + layer->bias[left + column];
            layer->found[(top + row) * layer->columns + left + column] = sum < layer->least ? layer->least : sum;
        }
}

/* The last tile overlaps the one before it, unless there are too few columns for one. */
VECTORIZED static void fill(const Layer *layer)
{
    ptrdiff_t left = 0, last = layer->columns - TILE_COLUMNS;
    for (; HAS_AVX512 && left + WIDE_TILE_COLUMNS <= layer->columns; left += WIDE_TILE_COLUMNS)
        for (ptrdiff_t top = 0; top < layer->count; top += TILE_ROWS)
            fill_tile(layer, top, left, WIDE_TILE_COLUMNS);
    for (; left < layer->columns; left += last < 0 ? 1 : TILE_COLUMNS)
        for (ptrdiff_t top = 0; top < layer->count; top += TILE_ROWS)
            if (last < 0)
                fill_tile(layer, top, left, 1);
            else
                fill_tile(layer, top, left < last ? left : last, TILE_COLUMNS);
}

PyObject *apply_layer(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[4];
    int step, rectified;
    if (!PyArg_ParseTuple(args, "ipy*y*y*w*", &step, &rectified, all, all + 1, all + 2, all + 3))
        return NULL;
    size_t columns = COUNT(all[2], float), count = columns ? COUNT(all[3], float) / columns : 0;
    size_t width = count ? COUNT(all[0], float) / count : 0, taps = width ? COUNT(all[1], float) / columns / width : 0;
    int fitting = taps % 2 && width <= WIDEST_ROW && COUNT(all[1], float) == taps * width * columns;
    if (fitting)
        fill(&(Layer){all[0].buf, all[1].buf, all[2].buf, all[3].buf, count, width, columns, taps / 2, step,
                      rectified ? 0 : -INFINITY});
    return finish(all, 4, fitting);
}
