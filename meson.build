# As a subproject, this provides dependency('sds'). It only drives the Makefile, with the parent's
# compiler and flags. docs/subproject.md has the details.
project('sds', 'c',
  version: run_command('sed', '-n', 's/^version = "\\(.*\\)"/\\1/p', 'Cargo.toml', check: true).stdout().strip(),
  license: 'BSD-3-Clause',
  meson_version: '>= 0.60')

cflags = get_option('c_args')
if get_option('optimization') != 'plain'
  cflags += '-O' + get_option('optimization')
endif
if get_option('debug')
  cflags += '-g'
endif

# Make and then the shell read each word. They go in the environment, because Meson would rewrite a
# backslash in a command.
words = {'CC': meson.get_compiler('c').cmd_array(), 'CFLAGS': cflags, 'CPPFLAGS': [], 'LDFLAGS': get_option('c_link_args')}
variables = {'MAKEFLAGS': '', 'MAKELEVEL': '0'}
foreach variable, list : words
  quoted = []
  foreach word : list
    plain = word
    foreach character : ['-', '=', '+', ',', '.', '/', ':', '@']
      plain = plain.replace(character, '_')
    endforeach
    quoted += plain == plain.underscorify() ? word : '\'' + word.replace('\'', '\'"\'"\'').replace('$', '$$') + '\''
  endforeach
  variables += {variable: ' '.join(quoted)}
endforeach

# With TARGET empty, the compiler decides.
make = [
  find_program('gmake', 'make', native: true), '--silent', '--no-print-directory',
  '-C', meson.current_source_dir(), 'BUILD=' + meson.current_build_dir(), 'TARGET=', 'MALLOC=libc',
  get_option('make_variables'),
]

# This stops if a tool is missing, and otherwise names what the build will make.
description = run_command(make, 'describe', env: variables, check: false)
if description.returncode() != 0
  error(description.stderr().split('*** ')[-1].split('  Stop.')[0])
endif
made = {}
foreach line : description.stdout().strip().split('\n')
  key = line.split('=')[0]
  made += {key: line.replace(key + '=', '')}
endforeach

is_static = get_option('default_library') == 'static' or made['soname'] == '' or '-static' in words['LDFLAGS']
shared_dir = get_option(host_machine.system() == 'windows' ? 'bindir' : 'libdir')
# A linker script would be of no use without the stubs that it names.
link_dir = made['stubs'] == '' ? get_option('libdir') : false
libraries = custom_target('sds',
  command: [make, 'lib'],
  env: variables,
  output: is_static ? made['archive'] : [made['link_name'], made['soname']],
  build_always_stale: true,
  install: not is_static,
  install_dir: is_static ? [] : [link_dir, shared_dir])

# An installed program finds the library that was installed with it.
link_args = ['-L' + meson.current_build_dir()]
if host_machine.system() != 'windows'
  way = run_command('awk', '-f', files('mk/relative.awk'), get_option('prefix') / get_option('bindir'),
    get_option('prefix') / get_option('libdir'), check: true).stdout().strip()
  link_args += '-Wl,-rpath,' + (host_machine.system() == 'darwin' ? '@loader_path/' : '$ORIGIN/') + way
endif

sds_dep = declare_dependency(
  compile_args: '-I' + made['headers'],
  link_with: libraries[0],
  link_args: is_static ? made['libraries'].split() : link_args)
meson.override_dependency('sds', sds_dep)
