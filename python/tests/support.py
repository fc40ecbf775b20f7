"""The project's files, small days, and the command line."""

import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INSTANCES = ROOT / "instances"
HARBOUR = INSTANCES / "harbour.json"
COMMAND = [os.environ["TUGPLAN_COMMAND"]] if "TUGPLAN_COMMAND" in os.environ else [sys.executable, "-m", "tugplan"]
# M3 takes many minutes over a day of the paper's size 21.
ENDLESS = {"objective": "fuel", "formulation": "m3", "threads": 1, "time_limit": 600}


def command(*arguments):
    """What the command line prints."""
    ran = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False)
    assert ran.returncode in (0, 1), ran.stderr
    return ran.stdout


def command_json(*arguments):
    return json.loads(command(*arguments, "--json"))


def quay_day(tugs, tasks):
    """The fields of a day whose tasks are all at the quay, 30 minutes from the one base."""
    return {
        "speed_kmh": 12,
        "place_distances": [{"from": "Base", "to": "Quay", "km": 6}],
        "tugs": [
            {"id": f"T{index}", "power_hp": 3000, "base": "Base", "sailing_kg_per_min": 2, "working_kg_per_min": 1}
            | tug
            for index, tug in enumerate(tugs)
        ],
        "tasks": [{"id": f"J{index}", "from": "Quay", "service_min": 20} | task for index, task in enumerate(tasks)],
    }
