"""Living in Python: threads, processes, pickles, Ctrl-C and panics."""

import functools
import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import COMMAND, ENDLESS, HARBOUR

import tugplan
from tugplan import _native


def test_progress_comes_on_the_callers_thread_and_may_stop_the_search():
    heard = []

    def stop_at_the_first_plan(progress):
        heard.append((threading.current_thread(), progress))
        if progress.value is not None:
            raise StopIteration

    plan = tugplan.solve(tugplan.generate(21), progress=stop_at_the_first_plan, **ENDLESS)
    thread, progress = heard[-1]
    assert (thread, progress.step) == (threading.current_thread(), "fuel")
    assert (plan.status, "interrupted" in plan.notes[0]) == ("feasible", True)
    assert plan.value <= progress.value + 1e-6


def test_a_callbacks_error_ends_the_search_and_is_passed_on():
    with pytest.raises(ZeroDivisionError):
        tugplan.solve(tugplan.generate(21), progress=lambda _: 1 / 0, **ENDLESS)


def test_python_runs_during_a_solve_and_ctrl_c_stops_it():
    has_plan = threading.Event()

    def listen(progress):
        if progress.value is not None:
            has_plan.set()

    def press_ctrl_c():
        has_plan.wait()
        signal.raise_signal(signal.SIGINT)

    # A shell starts a job in the background with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=press_ctrl_c, daemon=True).start()
    day = tugplan.generate(21)
    with pytest.raises(KeyboardInterrupt) as raised:
        tugplan.solve(day, progress=listen, **ENDLESS)
    assert tugplan.check(day, raised.value.plan).valid


def test_solves_at_once_are_all_right(day, plan):
    with ThreadPoolExecutor(4) as pool:
        plans = pool.map(lambda threads: tugplan.solve(day, objective="fuel", threads=threads), [1, 2, 3, 4] * 2)
    assert [(found.status, found.value) for found in plans] == [("optimal", pytest.approx(plan.value))] * 8


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"] if sys.platform == "linux" else ["spawn"])
def test_a_pool_of_processes_spreads_a_study(method):
    days = [tugplan.generate(size) for size in (1, 2, 3)]
    solve = functools.partial(tugplan.solve, objective="fuel", threads=2)
    here = [solve(day) for day in days]
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(solve, days) == here
        with pytest.raises(tugplan.InputError) as raised:
            pool.apply(solve, days[:1], {"alpha": 2})
    assert raised.value.path == "alpha"


def test_everything_survives_a_pickle(day, plan):
    problem = tugplan.Problem(day, rules="practice", lambda_=0.1)
    routes = problem.routes_of(plan)
    values = [day, plan, plan.table, tugplan.check(day, plan), problem.score(routes), tugplan.simulate(day, plan)]
    values += [tugplan.compare(day, "tsd"), tugplan.sweep(day, objective="fuel", psi=[0]), tugplan.pareto(day, grid=1)]
    assert pickle.loads(pickle.dumps(values)) == values
    assert all("object at" not in repr(value) for value in [*values, problem])
    assert pickle.loads(pickle.dumps(problem)).score(routes) == problem.score(routes)
    assert pickle.loads(pickle.dumps(plan))._repr_svg_() == plan._repr_svg_()
    assert pickle.loads(pickle.dumps(tugplan.report(day, plan))).to_text() == tugplan.report(day, plan).to_text()
    with pytest.raises(tugplan.SheetError) as raised:
        tugplan.Instance.from_sheets(HARBOUR)
    assert pickle.loads(pickle.dumps(raised.value)).findings == raised.value.findings


def test_a_panic_is_an_ordinary_exception(day, plan):
    with pytest.raises(Exception, match="a bug in tugplan: on purpose") as raised:
        _native.panic_on_purpose()
    assert raised.type is tugplan.InternalError
    assert tugplan.check(day, plan).valid


def test_neither_pandas_nor_numpy_is_needed():
    script = "import sys, tugplan; tugplan.compare(sys.argv[1], 'tsd'); assert not {'numpy', 'pandas'} & {*sys.modules}"
    subprocess.run([sys.executable, "-c", script, HARBOUR], check=True)


@pytest.mark.parametrize(("arguments", "code"), [(["--version"], 0), (["solve"], 2), (["solve", "missing.json"], 2)])
def test_the_module_is_the_command(arguments, code):
    ours, theirs = (
        subprocess.run([*command, *arguments], capture_output=True, check=False)
        for command in ([sys.executable, "-m", "tugplan"], COMMAND)
    )
    assert (ours.returncode, ours.stdout, ours.stderr) == (code, theirs.stdout, theirs.stderr)


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process")
def test_the_module_serves_the_board_until_ctrl_c(tmp_path):
    serve = [sys.executable, "-m", "tugplan", "serve", tmp_path, "--port", "0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as board:
        try:
            without_proxies = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with without_proxies.open(board.stdout.readline().strip(), timeout=60) as page:
                assert b"<title>" in page.read()
            board.send_signal(signal.SIGINT)
            board.wait(60)
        finally:
            board.kill()
