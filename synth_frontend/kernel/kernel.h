/* The planner's innermost loops. Each has a Python twin, which is the reference. */
#ifndef ACCENTOR_PLANNING_KERNEL_H
#define ACCENTOR_PLANNING_KERNEL_H

#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include <stdint.h>

PyObject *quick_replace(PyObject *module, PyObject *args);
PyObject *find_rows(PyObject *module, PyObject *args);
PyObject *add_weights(PyObject *module, PyObject *args);
PyObject *likeliest_graphones(PyObject *module, PyObject *args);
PyObject *graphones_cost(PyObject *module, PyObject *args);

/* Releases the buffers, and gives None, or an error if their sizes did not fit. */
PyObject *finish(Py_buffer *buffers, int count, int fitting);

#endif
