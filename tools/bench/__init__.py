"""Benchmarks against emulators. Each module that is run measures one part."""
