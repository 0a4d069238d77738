import sys

from benchmarks import audits, engines, hydraulics

BENCHMARKS = {
    "engines": engines.run,
    "hydraulics": hydraulics.run,
    "plant": audits.plant,
    "stations": audits.stations,
    "deep": audits.deep_header,
    "small": audits.small,
}

if __name__ == "__main__":
    holding = [target.report() for name in sys.argv[1:] or BENCHMARKS for target in BENCHMARKS[name]()]
    sys.exit(not all(holding))
