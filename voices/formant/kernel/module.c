/* The kernel's Python face: checks the buffers, and runs without the GIL. */
#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include "kernel.h"

#define LOWEST_HERTZ 1.0
#define HIGHEST_HERTZ 1100.0 /* above it the edges of two closures would overlap */

static size_t count(const Py_buffer *buffer, size_t item)
{
    return (size_t)buffer->len / item;
}

static int holds(const Py_buffer *buffer, size_t items, size_t item)
{
    return (size_t)buffer->len == items * item;
}

static PyObject *finish(Py_buffer *buffers, int number, int fitting)
{
    while (number--)
        PyBuffer_Release(buffers + number);
    if (!fitting)
        return PyErr_Format(PyExc_ValueError, "the kernel's arrays do not fit one another");
    Py_RETURN_NONE;
}

static PyObject *py_control_tracks(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[6], *rows = all, *edges = all + 1, *gestures = all + 2, *table = all + 3, *times = all + 4, *tracks = all + 5;
    if (!PyArg_ParseTuple(args, "y*y*y*y*y*w*", rows, edges, gestures, table, times, tracks))
        return NULL;
    Segments segments = {count(rows, CONTEXTS * sizeof(int64_t)), rows->buf, edges->buf, gestures->buf, table->buf};
    size_t time_count = count(times, sizeof(double)), table_rows = count(table, COLUMNS * sizeof(float));
    int fitting = segments.count && holds(edges, segments.count + 1, sizeof(double))
        && holds(gestures, segments.count + 1, sizeof(double)) && holds(tracks, time_count, CONTROLS * sizeof(float));
    for (size_t n = 0; fitting && n < segments.count * CONTEXTS; n++)
        fitting = ((const uint64_t *)rows->buf)[n] < table_rows;
    if (fitting) {
        Py_BEGIN_ALLOW_THREADS
        control_tracks(&segments, times->buf, time_count, tracks->buf);
        Py_END_ALLOW_THREADS
    }
    return finish(all, 6, fitting);
}

static PyObject *py_synthesize(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[6], *speaker = all, *noise = all + 1, *state = all + 2, *tracks = all + 3, *hertz = all + 4, *samples = all + 5;
    if (!PyArg_ParseTuple(args, "y*y*w*y*y*w*", speaker, noise, state, tracks, hertz, samples))
        return NULL;
    size_t frames = count(hertz, sizeof(double)), noise_row = count(noise, NOISES * FRAME * sizeof(float));
    const double *pitches = hertz->buf;
    int fitting = holds(speaker, 1, sizeof(Speaker)) && holds(state, 1, sizeof(State)) && noise_row > LANES
        && holds(tracks, frames + 1, CONTROLS * sizeof(float)) && holds(samples, frames, FRAME * sizeof(float));
    for (size_t n = 0; fitting && n < frames; n++)
        fitting = pitches[n] >= LOWEST_HERTZ && pitches[n] <= HIGHEST_HERTZ;
    if (fitting) {
        Py_BEGIN_ALLOW_THREADS
        synthesize(speaker->buf, noise->buf, noise_row - LANES, state->buf, tracks->buf, pitches, frames, samples->buf);
        Py_END_ALLOW_THREADS
    }
    return finish(all, 6, fitting);
}

static PyMethodDef methods[] = {
    {"control_tracks", py_control_tracks, METH_VARARGS, "Fills the last array with each control at each time."},
    {"synthesize", py_synthesize, METH_VARARGS, "Fills the last array with the next samples."},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = methods};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && (PyModule_AddIntConstant(module, "STATE_BYTES", sizeof(State)) || PyModule_AddIntMacro(module, LANES)))
        Py_CLEAR(module);
    return module;
}
