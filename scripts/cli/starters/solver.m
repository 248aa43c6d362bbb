% u_t = kappa u_xx + u - u^3 on a periodic line: central differences and Heun's method.
request = jsondecode(fileread(argv(){end}));
addpath(fileparts(request.code.matlab));
p = problem(); % p.initial_u(x) and p.source_u(x, t)
kappa = request.parameters.kappa;
dt = request.dt;
n = request.cells(1);
h = diff(request.domain.x) / n;
x = request.domain.x(1) + h * ((1:n)' - 0.5);
behind = [n, 1:n - 1];
ahead = [2:n, 1];

rate = @(u, t) kappa * (u(behind) - 2 * u + u(ahead)) / h^2 + u - u.^3 + p.source_u(x, t);
energy = @(u) h * sum(kappa / 2 * ((u(ahead) - u) / h).^2 + (u.^2 - 1).^2 / 4);

u = p.initial_u(x);
rows = zeros(request.steps + 1, 2);
rows(1, :) = [0, energy(u)];
for step = 1:request.steps
  t = (step - 1) * dt;
  first = rate(u, t);
  second = rate(u + dt * first, t + dt);
  u = u + dt / 2 * (first + second);
  rows(step + 1, :) = [t + dt, energy(u)];
end

function write_table(path, header, values)
  file = fopen(path, 'w');
  fprintf(file, '%s\n', header);
  fprintf(file, '%.17g,%.17g\n', values');
  fclose(file);
end

write_table(request.output, 'x,u', [x, u]);
write_table(request.history, 'time,energy', rows);
