#!/usr/bin/env python3
"""Writes the fixtures beside this script with the netCDF C library (needs netCDF4 and numpy).

The tests read the stored files and do not run this. Most arrays hold pattern(shape).
"""
import os

import netCDF4
import numpy as np


def pattern(*shape):
    return (np.arange(np.prod(shape)) % 251 - 100).reshape(shape)


def create(name, file_format, **dimensions):
    path = os.path.join(os.path.dirname(os.path.abspath(__file__)), name)
    file = netCDF4.Dataset(path, "w", format=file_format)
    for dimension, length in dimensions.items():
        file.createDimension(dimension, length)
    return file


def add(file, name, kind, dimensions, values=None, attributes=None, **storage):
    variable = file.createVariable(name, kind, dimensions, **storage)
    variable.setncatts(attributes or {})
    variable.set_auto_maskandscale(False)
    if values is not None:
        variable[: len(values)] = values
    return variable


for version, name in [(1, "CLASSIC"), (2, "64BIT_OFFSET"), (5, "64BIT_DATA")]:
    with create(f"cdf{version}.nc", "NETCDF3_" + name, time=None, three=3, wide=1100) as f:
        f.title = "mer Égée"
        add(f, "fixed", "f4", ("three",), pattern(3))
        add(f, "time", "f8", ("time",), [0, 0.5], {"units": "days since 2000-01-02"})
        add(f, "flag", "i1", ("time",), [-56, -1], {"_Unsigned": "true"}, fill_value=-1)
        add(f, "odd", "i2", ("time", "three"), pattern(2, 3))
        add(f, "wide", "i2", ("time", "wide"), pattern(2, 1100))
        packing = {"scale_factor": 1e-4, "add_offset": 7e5, "missing_value": np.int32(9)}
        add(f, "packed", "i4", ("time",), [12345, 9], packing)

with create("one_record_variable.nc", "NETCDF3_CLASSIC", time=None, three=3) as f:
    add(f, "odd", "i2", ("time", "three"), pattern(5, 3))

with create("traps.nc", "NETCDF4", time=None, row=10, y=6, x=7, many=300, long=700, wide=8032) as f:
    # Over eight attributes go to a fractal heap; these skip its small blocks, and two are huge.
    f.setncatts({f"note{i}": f"é{i}" for i in range(9)})
    f.setncatts({"medium": "m" * 3000, "huge1": "a" * 5000, "huge2": "b" * 6000})
    f.setncattr_string("string", "text")
    cube, packed = ("row", "y", "x"), {"zlib": True, "shuffle": True}
    values = pattern(10, 6, 7)
    add(f, "contiguous", "i2", cube, values)
    add(f, "big_endian", ">i2", cube, values, endian="big")
    add(f, "plain_chunks", "f8", cube, values, chunksizes=(4, 6, 7))
    add(f, "split", "i2", cube, values, chunksizes=(4, 4, 3), **packed)
    add(f, "checksummed", "i8", cube, values, chunksizes=(3, 6, 7), fletcher32=True, **packed)
    add(f, "many", "i4", ("many",), pattern(300), chunksizes=(1,))
    add(f, "spilled", "i2", ("long", "wide"), pattern(700, 8032), chunksizes=(690, 4016), **packed)
    add(f, "unsigned", "u4", ("row",), [4e9] * 9 + [2**32 - 1], fill_value=2**32 - 1)
    add(f, "peak", "u2", ("row",), [65535] * 10)
    add(f, "half_written", "i2", ("row",), pattern(4), chunksizes=(2,), fill_value=32767)
    add(f, "never_written", "i4", ("row",))
    add(f, "never_chunked", "f4", ("row",), chunksizes=(5,), **packed)
    add(f, "five_records", "i2", ("time",), pattern(5), chunksizes=(2,))
    add(f, "two_records", "i2", ("time",), pattern(2), chunksizes=(2,))

with create("bulk.nc", "NETCDF4", burst=1100, sample=4016, one=1, edge=8) as f:
    # Over 8 MB each, like the samples of a pass.
    for name, shuffle in [("shuffled", True), ("unshuffled", False)]:
        storage = {"zlib": True, "shuffle": shuffle, "chunksizes": (64, 4016)}
        add(f, name, "i2", ("burst", "sample"), pattern(1100, 4016), **storage)
    edges = np.array([[-32768, -32767, -1, 0, 1, 255, 256, 32767]])
    meanings = {
        "plain": {},
        "unsigned": {"_Unsigned": "true"},
        "scaled": {"scale_factor": 0.5, "add_offset": 10.0},
        "marked": {"missing_value": np.int16(255)},
    }
    for meaning, attributes in meanings.items():
        for endian, kind in [("little", "<i2"), ("big", ">i2")]:
            for shuffle in (0, 1):
                storage = {"zlib": True, "shuffle": bool(shuffle), "endian": endian}
                name = f"{meaning}_{endian}_{shuffle}"
                add(f, name, kind, ("one", "edge"), edges, attributes, **storage)

with create("names.nc", "NETCDF4", one=1) as f:
    for number, name in enumerate(["marée", "水位", "风速"] + [f"{i:0100}" for i in range(25)]):
        add(f, name, "f4", ("one",), [number], {"单位": "m"})
    path = f.filepath()
# The longer name needs an eighth block in the heap of links, which then ends the file.
with netCDF4.Dataset(path, "a") as f:
    f.renameVariable("0" * 100, "r" * 250)
