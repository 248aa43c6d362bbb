/* The settings of module/settings.ts, as arguments `name=value`, and as much JSON as a request needs. */
static char **arguments, *request;

static const char *setting(const char *name) {
  size_t length = strlen(name);
  for (char **word = arguments; *word; word++)
    if (!strncmp(*word, name, length) && (*word)[length] == '=') return *word + length + 1;
  fprintf(stderr, "the setting %s is missing\n", name);
  exit(2);
}

static int is(const char *name, const char *value) { return !strcmp(setting(name), value); }

static FILE *open_file(const char *path, const char *mode) {
  FILE *file = fopen(path, mode);
  if (!file) perror(path), exit(1);
  return file;
}

static void read_request(const char *path) {
  size_t size = 0;
  if (getdelim(&request, &size, 0, open_file(path, "r")) < 0) perror(path), exit(1);
}

/* Where the value of the first such key after `from` starts, or NULL. */
static char *value_of(const char *from, const char *key) {
  char quoted[64];
  int length = snprintf(quoted, sizeof quoted, "\"%s\":", key);
  char *found = strstr(from, quoted);
  return found ? found + length + strspn(found + length, " \n") : NULL;
}

static double number_of(const char *key, double otherwise) {
  const char *value = value_of(request, key);
  return value ? atof(value) : otherwise;
}

/* Reads a list of numbers, and returns how many there were. */
static long numbers_at(char *list, double *out) {
  long count = 0;
  for (; *list != ']'; list += strspn(list, " \n")) out[count++] = strtod(list + 1, &list);
  return count;
}

static char *path_of(const char *key) {
  const char *start = value_of(request, key) + 1;
  return strndup(start, strcspn(start, "\""));
}
