// Arguments: host, port and weight, for each server. Prints the index of the server for each line of input.
#include <libmemcached/memcached.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **args) {
  memcached_st *client = memcached_create(NULL);
  memcached_behavior_set(client, MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED, 1);
  for (int at = 1; at < count; at += 3) {
    // This connects to nothing.
    if (memcached_server_add_with_weight(client, args[at], atoi(args[at + 1]), strtoul(args[at + 2], NULL, 10))) return 1;
  }
  char key[256];
  while (fgets(key, sizeof key, stdin)) printf("%u\n", memcached_generate_hash(client, key, strlen(key) - 1));
}
