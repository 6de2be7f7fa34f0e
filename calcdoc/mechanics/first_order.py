"""Linear analysis of any number of loadings with one factorisation."""

from collections.abc import Iterable, Sequence

from calcdoc.mechanics import beams
from calcdoc.mechanics.layout import Layout, Rod, with_cuts
from calcdoc.mechanics.loading import Loading, RodLoads
from calcdoc.mechanics.sampling import actions_on, grid_of, grids
from calcdoc.mechanics.state import Trace, traces
from calcdoc.mechanics.stiffness import Demand, Response, Stiffness


def respond(stiffness: Stiffness, loadings: Iterable[Loading], count: int) -> Response:
    """The results at the nodes, with one column for each of `count` loadings."""
    layout = stiffness.layout
    demand = Demand(layout, count)
    for case, loading in enumerate(loadings):
        demand.loads[..., case] = loading.nodal
        demand.settlements[..., case] = loading.settlements
        rods, loads = [layout.rods[index] for index in loading.rods], list(loading.rods.values())
        cuts = [with_cuts(rod.cuts, own.cuts) for rod, own in zip(rods, loads, strict=True)]
        for places, grid in grids(rods, cuts):
            demand.add(grid, actions_on(grid, [loads[place] for place in places]), case)
    return stiffness.solve(demand)


def trace(layout: Layout, loading: Loading, response: Response, rod: Rod) -> Trace:
    """The results along one member."""
    loads = loading.rods.get(rod.index, RodLoads())
    grid = grid_of((rod,), (tuple(with_cuts(rod.cuts, loads.cuts)),))
    return traces(grid.cuts, response.fields(layout, grid, actions_on(grid, [loads])))[0]


def trace_cases(
    layout: Layout, loadings: Sequence[Loading], response: Response, rod: Rod
) -> dict[int, Trace]:
    """The same by the number of each load case: all take hardly longer than one."""
    loads = [loading.rods.get(rod.index, RodLoads()) for loading in loadings]
    moved, found = response.displacements[layout.ends[rod.index]], dict[int, Trace]()
    ends, basic = (moved[:, 0] + 1j * moved[:, 1]).T, response.basic[rod.index].T
    for cases, grid in grids([rod] * len(loads), [with_cuts(rod.cuts, own.cuts) for own in loads]):
        locked = None if response.locked is None else response.locked[rod.index].T[cases]
        actions = actions_on(grid, [loads[case] for case in cases])
        fields = beams.fields(grid, actions, basic[cases], ends[cases], locked)
        found.update(zip(cases, traces(grid.cuts, fields), strict=True))
    return found
