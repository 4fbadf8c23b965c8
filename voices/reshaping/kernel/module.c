/* The kernel's Python face: checks the buffers, and runs without the GIL. */
#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include "kernel.h"

#define MOST_ITEMS (1 << 28) /* so that counts, and sums of a few, fit an int */
#define MOST_WIDTH (1 << 16)
#define LAST_START ((int64_t)1 << 50) /* a double still holds every sample's number */

/* 0 if there are too many. */
static int count(const Py_buffer *buffer, size_t item)
{
    size_t items = (size_t)buffer->len / item;
    return items <= MOST_ITEMS ? (int)items : 0;
}

static int holds(const Py_buffer *buffer, int64_t items, size_t item)
{
    return buffer->len == items * (int64_t)item;
}

static int within(double value, double low, double high)
{
    return value >= low && value <= high;
}

/* From a buffer of points and the next, of their values. Its count is 0 if they do not fit. */
static Curve curve_of(const Py_buffer *pair)
{
    int points = count(pair, sizeof(double));
    return (Curve){pair[0].buf, pair[1].buf, holds(pair + 1, points, sizeof(double)) ? points : 0, 0};
}

static PyObject *finish(Py_buffer *buffers, int number, int result)
{
    while (number--)
        PyBuffer_Release(buffers + number);
    if (result == NO_MEMORY)
        return PyErr_NoMemory();
    if (result == UNFITTING)
        return PyErr_Format(PyExc_ValueError, "the kernel's arrays do not fit one another");
    return PyLong_FromLong(result);
}

static PyObject *py_find_periods(PyObject *Py_UNUSED(module), PyObject *args)
{
    Analysis a;
    Py_buffer all[4], *samples = all, *lags = all + 1, *voiced = all + 2, *centres = all + 3;
    if (!PyArg_ParseTuple(args, "(iiidii)(ddddd)y*w*w*w*", &a.step, &a.width, &a.hop, &a.usual_lag, &a.shortest, &a.longest,
                          &a.low_cost, &a.jump_cost, &a.hiss_threshold, &a.clear_threshold, &a.silence_threshold,
                          samples, lags, voiced, centres))
        return NULL;
    int length = count(samples, sizeof(float)), result = UNFITTING;
    if (holds(samples, length, sizeof(float)) && within(a.step, 1, MOST_WIDTH) && within(a.hop, 1, MOST_WIDTH)
        && within(a.width, 1, MOST_WIDTH) && within(a.longest, 1, a.width - 4) && within(a.shortest, 1, a.longest)
        && within(a.usual_lag, a.shortest, a.longest) && holds(lags, frame_count(&a, length), sizeof(double))
        && voiced->len == lags->len) {
        Py_BEGIN_ALLOW_THREADS
        result = find_periods(&a, samples->buf, length, lags->buf, voiced->buf, centres->buf, count(centres, sizeof(double)));
        Py_END_ALLOW_THREADS
    }
    return finish(all, 4, result);
}

static PyObject *py_place_marks(PyObject *Py_UNUSED(module), PyObject *args)
{
    long long start;
    int length, rate, grid, noise_hertz, result = UNFITTING;
    Py_buffer all[7], *marks = all + 6;
    if (!PyArg_ParseTuple(args, "Liiiiy*y*y*y*y*y*w*", &start, &length, &rate, &grid, &noise_hertz,
                          all, all + 1, all + 2, all + 3, all + 4, all + 5, marks))
        return NULL;
    Curve voicing = curve_of(all), warp = curve_of(all + 2), hertz = curve_of(all + 4);
    int fitting = voicing.count && warp.count && hertz.count && within((double)start, 0, LAST_START) && length > 0
        && within(grid, 1, MOST_WIDTH) && within(noise_hertz, 1, rate / 2);
    for (int n = 0; fitting && n < hertz.count; n++)
        fitting = within(hertz.values[n], 1, rate / 2);
    if (fitting) {
        Py_BEGIN_ALLOW_THREADS
        result = place_marks(start, length, rate, grid, noise_hertz, voicing, warp, hertz, marks->buf, count(marks, sizeof(int64_t)));
        Py_END_ALLOW_THREADS
    }
    return finish(all, 7, result);
}

static PyObject *py_lay_grains(PyObject *Py_UNUSED(module), PyObject *args)
{
    double scatter;
    Py_buffer all[10], *samples = all, *periods = all + 5, *marks = all + 6, *chances = all + 7, *shared = all + 8, *output = all + 9;
    if (!PyArg_ParseTuple(args, "y*y*y*y*y*y*y*y*dw*w*", samples, all + 1, all + 2, all + 3, all + 4, periods, marks,
                          chances, &scatter, shared, output))
        return NULL;
    Curve voicing = curve_of(all + 1), warp = curve_of(all + 3), centres = {periods->buf, NULL, count(periods, sizeof(double)), 0};
    const int64_t *at = marks->buf;
    int length = count(samples, sizeof(float)), mark_count = count(marks, sizeof(int64_t));
    int fitting = length && voicing.count && warp.count && centres.count && mark_count > 1 && at[0] >= 0
        && holds(chances, mark_count, sizeof(double)) && holds(shared, 1, sizeof(Grain));
    for (int n = 1; fitting && n < mark_count; n++)
        fitting = at[n] > at[n - 1];
    fitting = fitting && at[mark_count - 1] - at[0] == count(output, sizeof(float));
    if (fitting) {
        Py_BEGIN_ALLOW_THREADS
        lay_grains(samples->buf, length, voicing, centres, warp, at, chances->buf, mark_count, scatter, shared->buf, output->buf);
        Py_END_ALLOW_THREADS
    }
    return finish(all, 10, fitting ? 0 : UNFITTING);
}

static PyMethodDef methods[] = {
    {"find_periods", py_find_periods, METH_VARARGS, "Fills the last three arrays, and returns the number of centres."},
    {"place_marks", py_place_marks, METH_VARARGS, "Fills the last array, and returns the number of marks."},
    {"lay_grains", py_lay_grains, METH_VARARGS, "Fills the last array with the samples from the first mark to the last."},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = methods};

PyMODINIT_FUNC PyInit__kernel(void)
{
    return PyModule_Create(&definition);
}
