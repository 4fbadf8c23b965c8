/* Filling and copying the compact records of records.py. */
#include "kernel.h"

#include <structmember.h>

PyObject *fill_record(PyObject *Py_UNUSED(module), PyObject *const *values, Py_ssize_t count)
{
    if (count < 2 || !PyTuple_Check(values[1]) || PyTuple_Size(values[1]) != count - 2)
        return PyErr_Format(PyExc_TypeError, "expected a record, its fields' names, and a value for each");
    for (Py_ssize_t n = 2; n < count; n++)
        if (PyObject_GenericSetAttr(values[0], PyTuple_GetItem(values[1], n - 2), values[n]))
            return NULL;
    Py_RETURN_NONE;
}

/* Anything unusual, a misspelt field too, goes to the Python function. */
static PyObject *hand_on(PyObject *function, PyObject *const *values, Py_ssize_t count, PyObject *names)
{
    PyObject *positional = PyTuple_New(count), *named = PyDict_New(), *result = NULL;
    int failed = !positional || !named;
    for (Py_ssize_t n = 0; !failed && n < count; n++)
        failed = PyTuple_SetItem(positional, n, Py_NewRef(values[n]));
    for (Py_ssize_t n = 0; !failed && names && n < PyTuple_Size(names); n++)
        failed = PyDict_SetItem(named, PyTuple_GetItem(names, n), values[count + n]);
    if (!failed)
        result = PyObject_Call(function, positional, named);
    Py_XDECREF(positional);
    Py_XDECREF(named);
    return result;
}

static PyObject *copy_of(PyObject *record)
{
    PyMemberDef *member = PyType_GetSlot(Py_TYPE(record), Py_tp_members);
    PyObject *copy = PyType_GenericAlloc(Py_TYPE(record), 0);
    for (; copy && member && member->name; member++)
        if (member->type == T_OBJECT_EX) {
            PyObject *value = *(PyObject **)((char *)record + member->offset);
            Py_XINCREF(value);
            *(PyObject **)((char *)copy + member->offset) = value;
        }
    return copy;
}

static PyObject *replace(PyObject *setting, PyObject *const *values, Py_ssize_t count, PyObject *names)
{
    PyObject *kinds = PyTuple_GetItem(setting, 0), *reference = PyTuple_GetItem(setting, 1);
    int is_compact = count == 1 && names ? PySet_Contains(kinds, (PyObject *)Py_TYPE(values[0])) : 0;
    if (is_compact <= 0)
        return is_compact ? NULL : hand_on(reference, values, count, names);
    PyObject *copy = copy_of(values[0]);
    for (Py_ssize_t n = 0, changes = PyTuple_Size(names); copy && n < changes; n++)
        if (PyObject_GenericSetAttr(copy, PyTuple_GetItem(names, n), values[1 + n])) {
            Py_DECREF(copy);
            PyErr_Clear();
            return hand_on(reference, values, count, names);
        }
    return copy;
}

PyObject *quick_replace(PyObject *Py_UNUSED(module), PyObject *args)
{
    static PyMethodDef method = {"replace", (PyCFunction)(void (*)(void))replace, METH_FASTCALL | METH_KEYWORDS, NULL};
    PyObject *kinds, *reference;
    if (!PyArg_ParseTuple(args, "O!O", &PySet_Type, &kinds, &reference))
        return NULL;
    return PyCFunction_New(&method, args);
}

typedef struct {
    PyObject *kinds, *path, *columns;
    Py_ssize_t place; /* in the columns, of the next record at the path's end */
} Walk;

static int set_fields(Walk *walk, PyObject *copy)
{
    PyObject *name, *column;
    for (Py_ssize_t at = 0; PyDict_Next(walk->columns, &at, &name, &column);) {
        PyObject *value = PyList_GetItem(column, walk->place);
        if (!value || PyObject_GenericSetAttr(copy, name, value))
            return -1;
    }
    walk->place++;
    return 0;
}

static PyObject *changed(Walk *walk, PyObject *record, Py_ssize_t depth);

static int set_members(Walk *walk, PyObject *copy, Py_ssize_t depth)
{
    PyObject *name = PyTuple_GetItem(walk->path, depth), *old = PyObject_GenericGetAttr(copy, name);
    Py_ssize_t count = old ? PyTuple_Size(old) : -1;
    PyObject *members = count < 0 ? NULL : PyTuple_New(count);
    int failed = !members;
    for (Py_ssize_t n = 0; !failed && n < count; n++) {
        PyObject *member = changed(walk, PyTuple_GetItem(old, n), depth + 1);
        failed = !member || PyTuple_SetItem(members, n, member);
    }
    failed = failed || PyObject_GenericSetAttr(copy, name, members);
    Py_XDECREF(old);
    Py_XDECREF(members);
    return -failed;
}

static PyObject *changed(Walk *walk, PyObject *record, Py_ssize_t depth)
{
    PyObject *copy = PySet_Contains(walk->kinds, (PyObject *)Py_TYPE(record)) > 0 ? copy_of(record) : NULL;
    if (copy && (depth < PyTuple_Size(walk->path) ? set_members(walk, copy, depth) : set_fields(walk, copy)))
        Py_CLEAR(copy);
    return copy;
}

/* Anything unusual gives None, and the Python function then does the work or names the fault. */
PyObject *replace_each(PyObject *Py_UNUSED(module), PyObject *args)
{
    Walk walk = {0};
    PyObject *record, *column;
    if (!PyArg_ParseTuple(args, "O!OO!O!", &PySet_Type, &walk.kinds, &record, &PyTuple_Type, &walk.path,
                          &PyDict_Type, &walk.columns))
        return NULL;
    PyObject *copy = changed(&walk, record, 0);
    for (Py_ssize_t at = 0; copy && PyDict_Next(walk.columns, &at, NULL, &column);)
        if (PyList_Size(column) != walk.place)
            Py_CLEAR(copy);
    PyErr_Clear();
    return copy ? copy : Py_NewRef(Py_None);
}
