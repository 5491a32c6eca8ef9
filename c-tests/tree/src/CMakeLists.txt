set(shared sds.c util.c zmalloc.c release.c services.c parsers.c)
add_executable(valkey-server server.c object.c t_zset.c state.c ${shared})
add_executable(valkey-cli cli.c ${shared})
