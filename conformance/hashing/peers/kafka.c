// Argument: a number of partitions. Produces a record for each line of input, with the default settings, to
// librdkafka's own mock broker on loopback, and prints the partition that it was delivered to.
#include <librdkafka/rdkafka.h>
#include <librdkafka/rdkafka_mock.h>
#include <stdlib.h>
#include <string.h>

static void delivered(rd_kafka_t *producer, const rd_kafka_message_t *message, void *opaque) {
  if (message->err) exit(1);
  printf("%d\n", message->partition);
}

int main(int count, char **args) {
  rd_kafka_conf_t *settings = rd_kafka_conf_new();
  rd_kafka_conf_set(settings, "test.mock.num.brokers", "1", NULL, 0);
  rd_kafka_conf_set(settings, "log_level", "3", NULL, 0);
  rd_kafka_conf_set_dr_msg_cb(settings, delivered);
  rd_kafka_t *producer = rd_kafka_new(RD_KAFKA_PRODUCER, settings, NULL, 0);
  rd_kafka_mock_topic_create(rd_kafka_handle_mock_cluster(producer), "topic", atoi(args[1]), 1);
  char key[256];
  while (fgets(key, sizeof key, stdin)) {
    rd_kafka_producev(producer, RD_KAFKA_V_TOPIC("topic"), RD_KAFKA_V_KEY(key, strlen(key) - 1), RD_KAFKA_V_END);
    if (rd_kafka_flush(producer, 10000)) return 1;
  }
  rd_kafka_destroy(producer);
}
