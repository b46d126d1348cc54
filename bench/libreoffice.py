"""Times LibreOffice for compare.ts. Reads two sheets of rows as JSON; Ψ, T and ROI are their last three columns."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet import SolverConstraint
from com.sun.star.sheet.SolverConstraintOperator import GREATER_EQUAL, LESS_EQUAL

LONGEST_TIME = 20.0


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(120):
        try:
            return resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.5)
    sys.exit("soffice did not start.")


def open_sheet(desktop, rows):
    document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, (PropertyValue(Name="Hidden", Value=True),))
    sheet = document.Sheets.getByIndex(0)
    # The API separates a function's arguments with semicolons.
    cells = tuple(tuple(str(cell).replace(",", ";") for cell in row) for row in rows)
    sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1).setFormulaArray(cells)
    return document, sheet


def milliseconds(work):
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


def recalculate(desktop, rows):
    document, sheet = open_sheet(desktop, rows)
    last = len(rows[0]) - 1
    taken = statistics.median(milliseconds(document.calculateAll) for _ in range(5))
    values = sheet.getCellRangeByPosition(last, 0, last, len(rows) - 1).getDataArray()
    return {"milliseconds": taken, "roi": [value for (value,) in values]}


def solve(context, desktop, rows):
    document, sheet = open_sheet(desktop, rows)
    taken, results = 0, []
    for index, row in enumerate(rows):
        psi, t, roi = (sheet.getCellByPosition(column, index) for column in range(len(row) - 3, len(row)))
        solver = context.ServiceManager.createInstanceWithContext("com.sun.star.comp.Calc.NLPSolver.DEPSSolverImpl", context)
        if solver is None:
            sys.exit("The nonlinear solver is not installed.")
        solver.Document, solver.Objective, solver.Maximize = document, roi.CellAddress, True
        solver.Variables = (psi.CellAddress, t.CellAddress)
        solver.Constraints = tuple(
            SolverConstraint(cell.CellAddress, operator, bound)
            for cell in (psi, t)
            for operator, bound in ((GREATER_EQUAL, 0.0), (LESS_EQUAL, LONGEST_TIME))
        )
        solver.setPropertyValue("EnhancedSolverStatus", False)
        taken += milliseconds(solver.solve)
        psi.Value, t.Value = solver.Solution
        results.append(roi.Value)
    return {"milliseconds": taken, "roi": results}


def main():
    sheets = json.load(sys.stdin)
    pipe = f"pipe,name=roi-bench-{os.getpid()};urp;"
    version = subprocess.check_output(["soffice", "--version"], text=True).split()[1]
    with tempfile.TemporaryDirectory() as profile:
        command = ["soffice", "--headless", "--norestore", f"--accept={pipe}", f"-env:UserInstallation={Path(profile).as_uri()}"]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL):
            context = connect(pipe)
            desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
            try:
                runs = {"formulas": recalculate(desktop, sheets["formulas"]), "solver": solve(context, desktop, sheets["solver"])}
            finally:
                desktop.terminate()
    json.dump({"version": version, **runs}, sys.stdout)


main()
