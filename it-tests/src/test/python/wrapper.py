"""Run by WrappersIT, with the installed package. Its argument is the folder of the examples."""

import math
import sys
import warnings

import pandas
from unseen import Question, unseen

warnings.simplefilter("ignore", UserWarning)


def example(name: str) -> pandas.DataFrame:
    return pandas.read_csv(f"{sys.argv[1]}/simulated-{name}.csv", comment="#")


# A category of numbers stays one, and another reference turns a coefficient's sign.
voles = example("voles")
plain = unseen(voles, covariates="sex", method="huggins")["coefficients"]
assert list(plain.name) == ["intercept", "sex=m"], plain
voles["sex, coded"] = pandas.Categorical(voles.pop("sex").map({"m": 7, "f": 2}), [7, 2])
fit = unseen(voles, covariates=["sex, coded"], strata="sex, coded", method="huggins")
assert fit["coefficients"].name[1] == "sex, coded=2", fit
assert math.isclose(fit["coefficients"].estimate[1], -plain.estimate[1], rel_tol=1e-4), fit
assert set(fit["abundance"].stratum) == {"2", "7", "Total"}, fit
assert list(voles["sex, coded"].cat.categories) == [7, 2]

# The levels of a category give the order of the occasions. An id may begin with #.
months = pandas.Categorical(["July"] * 4 + ["May"] * 10 + ["June"] * 6, ["May", "June", "July"])
ids = [f"# {k}" for k in [*range(4), *range(10), *range(2, 8)]]
fit = unseen(pandas.DataFrame({"id": ids, "occasion": months}), method="m0")
assert fit["notes"].text.str.contains("in this order: May, June, July").any(), fit

# A header of digits is no animal: 6 marked, 5 caught and 2 recaptured give 7 * 6 / 3 - 1 = 13.
two = pandas.DataFrame([[1, 1]] * 2 + [[1, 0]] * 4 + [[0, 1]] * 3)
assert math.isclose(unseen(two, method="chapman")["results"].estimate[0], 13)

mice = unseen(example("mice"), traps=example("mice-traps"), method="half-normal")
assert list(mice["coefficients"].name) == ["g0", "sigma"], mice

counts = pandas.DataFrame({"count": [1, 1, 1, 1, 2, 2, 3, 5, 1, 2, 9, 1]})
try:
    sys.exit(f"No question: {unseen(counts)}")
except Question as asked:
    richness = next(choice for choice in asked.choices if "richness" in choice.args)
    assert richness.summary in str(asked)
# Chao's bound is 12 + 6^2 / (2 * 3) = 18.
assert math.isclose(unseen(counts, args=richness.args, method="chao")["results"].estimate[0], 18)

try:
    sys.exit(f"No error: {unseen(counts, command='nowhere')}")
except FileNotFoundError as error:
    assert "not found as 'nowhere'" in str(error)
print("passed")
