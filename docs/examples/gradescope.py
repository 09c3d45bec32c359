"""Runs a `dormouse check` command, and prints its verdict as Gradescope's results.json.

Usage: python3 gradescope.py ./dormouse check Mine.java --config ring.conf > results.json
"""

import json
import subprocess
import sys

RIGHT_POINTS = 6
CLAIM_POINTS = 4


def test(name: str, points: int, fault: str) -> dict[str, object]:
    return {"name": name, "score": 0 if fault else points, "max_score": points, "output": fault}


check = subprocess.run([*sys.argv[1:], "--json"], capture_output=True, text=True, check=False)
if check.returncode not in (0, 1, 2):
    sys.exit(check.stderr)  # The machine failed, which must not become a grade.

# Code that does not compile gives no JSON.
result = json.loads(check.stdout or "{}")
case = result.get("counterexample")
found = f"{case['failure']}\nTo repeat it: {case['command']}" if case else ""
wrong = check.stderr if not result else found if result["verdict"] == "wrong" else ""
costly = "Only a right solution gets these points." if wrong else found

tests = [test("Right", RIGHT_POINTS, wrong), test("Within the bounds", CLAIM_POINTS, costly)]
json.dump({"tests": tests}, sys.stdout, indent=2)
