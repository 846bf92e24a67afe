# SPDX-License-Identifier: LGPL-2.1-or-later
import json
from decimal import Decimal
from statistics import NormalDist

import pytest

from tolerancewb import fit
from tolerancewb.cli.main import main
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.fits.clearance import OperatingFit, chance_text, clearance_chance
from tolerancewb.engine.thermal import fit_at


def test_the_textbook_transition_fit():
    assert fit("50H7/k6").to_dict()["clearance_chance"] == pytest.approx(0.6933, abs=5e-5)


@pytest.mark.parametrize(("text", "chance"), [("25H7/h6", 1), ("25H7/p6", 0), ("3H7/r6", 0)])
def test_limits_that_exclude_an_outcome_ignore_the_tails(text, chance):
    assert clearance_chance(fit(text), Distribution(cpk=0.3)) == chance


def test_a_shifted_process():
    # The hole's mean is 18.75 and its sigma 6.25 / 3 µm; the shaft's are 10 and 16 / 6 µm.
    expected = NormalDist().cdf(8.75 / ((6.25 / 3) ** 2 + (16 / 6) ** 2) ** 0.5)
    assert clearance_chance(fit("50H7/k6"), Distribution(shift=0.5)) == pytest.approx(expected)


def test_uniform_parts_interfere_in_a_trapezium():
    uniform = Distribution(DistributionType.UNIFORM)
    assert clearance_chance(fit("50H7/k6"), uniform, uniform) == pytest.approx(1 - 10 / 25, 1e-3)


def test_measured_parts_expand_with_their_limits():
    made = fit("50H7/k6")
    hole = Distribution(DistributionType.MEASURED, measurements_mm=(50.005, 50.02))
    shaft = Distribution(DistributionType.MEASURED, measurements_mm=(50.003, 50.01))
    warm = fit_at(made, 12, 11, 100, 100)  # 4 µm more, which is 1 µm too little for the worst pair
    state = OperatingFit.of(made, warm, Decimal(100), (hole, shaft))
    assert state.clearance_chance == pytest.approx(0.75)


def test_a_transition_fit_never_reads_as_certain():
    assert list(map(chance_text, (1e-5, 0.6933, 0.99999))) == ["< 0.1 %", "69.3 %", "> 99.9 %"]


def test_the_command_line_takes_temperatures(capsys):
    warm = "fit 52H7/g6 --temperature 80 --hole-expansion 23 --shaft-expansion 11,5"
    assert main([*warm.split(), "--shaft-temperature", "20", "--json"]) == 0
    (state,) = json.loads(capsys.readouterr().out)["temperatures"]
    assert state["min_clearance"] == pytest.approx(0.01 + 52 * 23e-6 * 60)
    assert main(warm.split()[:-2]) == 2
    assert "needs --shaft-expansion" in capsys.readouterr().err
