#!/usr/bin/env python3
"""Writes the fixtures that netCDF-C cannot, with h5py on HDF5 2.0 or later, beside this script.

The tests read the stored files and do not run this. Written places hold pattern(shape).
"""
import gzip
import os

import h5py
import numpy as np

HERE = os.path.dirname(os.path.abspath(__file__))
GZIP = {"compression": "gzip", "shuffle": True}


def pattern(*shape):
    return (np.arange(np.prod(shape)) % 251 - 100).reshape(shape).astype("i2")


def add(file, name, shape, chunks, limits=None, parts=(np.s_[...],), **storage):
    dataset = file.create_dataset(name, shape, "i2", chunks=chunks, maxshape=limits, **storage)
    for part in parts:
        dataset[part] = pattern(*shape)[part]
    return dataset


def implicit():
    plist = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    plist.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    return plist


def fill(file):
    cube, chunks = (10, 6, 7), (4, 4, 3)
    for suffix, storage in [("", {}), ("_gzip", GZIP)]:
        for name, limits in {
            "fixed": None,
            "may_grow": (20, 13, 11),
            "first_unlimited": (None, 9, 7),
            "middle_unlimited": (15, None, 7),
            "last_unlimited": (10, 9, None),
            "two_unlimited": (None, 6, None),
        }.items():
            add(file, "cube_" + name + suffix, cube, chunks, limits, **storage)
        add(file, "cube_single" + suffix, cube, cube, **storage)
        add(file, "gap" + suffix, (600,), (10,), (None,), [np.s_[:20], np.s_[30:]], **storage)
        parts = [np.s_[:3], np.s_[1100:1103], np.s_[-3:]]
        add(file, "fixed_pages" + suffix, (3600,), (1,), None, parts, **storage)
    add(file, "cube_implicit", cube, chunks, (20, 13, 11), dcpl=implicit())
    add(file, "cube_contiguous", cube, None)
    parts = [np.s_[:3], np.s_[135_000:135_003], np.s_[-3:]]
    add(file, "growing_pages", (140_000,), (1,), (None,), parts)
    add(file, "shrunk", (400,), (1,), (None,)).resize((150,))
    add(file, "emptied", (2, 2), (1, 1), (None, None)).resize((0, 0))
    file["emptied"].resize((2, 2))
    for number, name in enumerate(["marée", "水位", "风速"]):
        file.create_dataset(name, data=[float(number)]).attrs[name] = np.float32(number)
    file.create_dataset("named", data=[1, 0], dtype=h5py.enum_dtype({"no": 0, "yes": 1}, "i1"))
    file.create_dataset("complex", data=[1j])
    file.create_dataset("compound", (1,), [("a", "i4"), ("b", "f8")])
    file["link"] = h5py.SoftLink("/gap")
    file.create_group("group")
    file.attrs["title"] = "mer Égée"


for version in ["earliest", "v110", "latest"]:
    path = os.path.join(HERE, f"hdf5_{version}.nc")
    with h5py.File(path, "w", libver=(version, "latest")) as f:
        fill(f)
    with open(path, "rb") as plain, open(path + ".gz", "wb") as packed:
        packed.write(gzip.compress(plain.read(), mtime=0))
    os.remove(path)
