/* The planner's innermost loops. Each has a Python twin, which is the reference. */
#ifndef ACCENTOR_PLANNING_KERNEL_H
#define ACCENTOR_PLANNING_KERNEL_H

#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Where the loader can choose, each hot function is also built for processors with AVX2 and AVX-512. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define VECTORIZED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#define KEEP_LOOP _Pragma("GCC unroll 2") /* so that the next loop becomes vector instructions, not many single ones */
#define HAS_AVX512 __builtin_cpu_supports("x86-64-v4")
#else
#define VECTORIZED
#define HAS_AVX512 0
#define KEEP_LOOP
#endif

#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address)
#endif

/* How many items of a type a buffer holds. */
#define COUNT(buffer, type) ((size_t)(buffer).len / sizeof(type))

PyObject *fill_record(PyObject *module, PyObject *const *values, Py_ssize_t count);
PyObject *quick_replace(PyObject *module, PyObject *args);
PyObject *replace_each(PyObject *module, PyObject *args);
PyObject *hash_features(PyObject *module, PyObject *args);
PyObject *find_rows(PyObject *module, PyObject *args);
PyObject *add_weights(PyObject *module, PyObject *args);
PyObject *likeliest_graphones(PyObject *module, PyObject *args);
PyObject *graphones_cost(PyObject *module, PyObject *args);
PyObject *add_vectors(PyObject *module, PyObject *args);
PyObject *apply_layer(PyObject *module, PyObject *args);
PyObject *read_both_ways(PyObject *module, PyObject *args);
PyObject *search_tags(PyObject *module, PyObject *args);

/* Releases the buffers, and gives None, or an error if their sizes did not fit. */
PyObject *finish(Py_buffer *buffers, int count, int fitting);

#endif
