"""Cahn-Hilliard in mixed form, by linear elements and convex splitting, in DOLFINx on any number of processes.

    c_t = mobility lap(mu),    mu = c^3 - c - kappa lap(c)
"""
import json
import runpy
import sys

import numpy as np
import ufl
from dolfinx import fem, io, mesh
from dolfinx.fem.petsc import assemble_matrix, assemble_vector
from mpi4py import MPI
from petsc4py import PETSc
from ufl import dot, grad

with open(sys.argv[1]) as file:
    request = json.load(file)
points = runpy.run_path(request["code"]["python"])  # Functions of NumPy arrays, to interpolate.
forms = runpy.run_path(request["code"]["ufl"])  # The same in UFL, to integrate.

comm = MPI.COMM_WORLD
corners = np.array([request["domain"]["x"], request["domain"]["y"]], float).T.copy()
domain = mesh.create_rectangle(comm, list(corners), request["cells"], mesh.CellType.triangle)
if hasattr(fem, "functionspace"):  # DOLFINx 0.7 and later
    import basix.ufl

    linear = basix.ufl.element("Lagrange", domain.basix_cell(), 1)
    space = fem.functionspace(domain, basix.ufl.mixed_element([linear, linear]))
else:
    linear = ufl.FiniteElement("Lagrange", domain.ufl_cell(), 1)
    space = fem.FunctionSpace(domain, linear * linear)

# As constants, these can change from run to run without a new compilation.
numbers = request["parameters"]["kappa"], request["parameters"]["mobility"], request["dt"], 0
kappa, mobility, dt, t = (fem.Constant(domain, PETSc.ScalarType(number)) for number in numbers)
state, before = fem.Function(space), fem.Function(space)
(c, mu), (old, _), (v, w) = ufl.split(state), ufl.split(before), ufl.TestFunctions(space)
x, y = ufl.SpatialCoordinate(domain)
dx = ufl.Measure("dx", domain=domain, metadata={"quadrature_degree": 4})


def source(field, test):
    """In weak form, which brings the data of the natural walls with it. It is zero but in an order check."""
    flux = ufl.as_vector([forms[f"flux_{field}_{axis}"](x, y, t) for axis in "xy"])
    return forms[f"load_{field}"](x, y, t) * test + dot(flux, grad(test))


equations = (c - old) / dt * v + mobility * dot(grad(mu), grad(v))
equations += (mu - c**3 + old) * w - kappa * dot(grad(c), grad(w))
residual = fem.form((equations - source("c", v) - source("mu", w)) * dx)
jacobian = fem.form(ufl.derivative(equations * dx, state))
quantities = [fem.form(density * dx) for density in (kappa / 2 * dot(grad(c), grad(c)) + (c**2 - 1) ** 2 / 4, c)]

matrix = assemble_matrix(jacobian)
matrix.assemble()
change = matrix.createVecRight()
solver = PETSc.KSP().create(comm)
solver.setOperators(matrix)
solver.setType("preonly")
solver.getPC().setType("lu")
if comm.size > 1:
    solver.getPC().setFactorSolverType("mumps")


def newton():
    for _ in range(50):
        matrix.zeroEntries()
        assemble_matrix(matrix, jacobian)
        matrix.assemble()
        vector = assemble_vector(residual)
        vector.ghostUpdate(addv=PETSc.InsertMode.ADD, mode=PETSc.ScatterMode.REVERSE)
        solver.solve(vector, change)
        vector.destroy()
        state.x.array[: change.getLocalSize()] -= change.array_r
        state.x.scatter_forward()
        if change.norm(PETSc.NormType.INFINITY) < 1e-8:  # What is left is of the order of its square.
            return
    raise RuntimeError("Newton's method did not converge")


def row():
    return [float(t.value)] + [comm.allreduce(fem.assemble_scalar(quantity)) for quantity in quantities]


state.sub(0).interpolate(lambda at: points["initial_c"](at[0], at[1]))
state.x.scatter_forward()
history = [row()]
for step in range(request["steps"]):
    before.x.array[:] = state.x.array
    t.value = (step + 1) * request["dt"]
    newton()
    history.append(row())

fields = [state.sub(k).collapse() for k in range(2)]
fields[0].name, fields[1].name = "c", "mu"
with io.VTKFile(comm, request["output"], "w") as file:
    file.write_function(fields, float(t.value))
if comm.rank == 0:
    np.savetxt(request["history"], history, delimiter=",", header="time,energy,mass", comments="")
