package dev.dormouse.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Remote;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Exchange;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import dev.dormouse.problem.Problems;
import java.util.Arrays;
import java.util.Set;
import java.util.StringJoiner;

/** One node's coroutine in a child process, as steps. */
record Coroutine<T>(Child child, int key, Node node) {
  Step<T> start(boolean withId) {
    return request(
        begin("start")
            .append(node.degree())
            .append(',')
            .append(withId ? Long.toString(node.id()) : "null")
            .append(',')
            .append(randomState()));
  }

  private StringBuilder begin(String request) {
    return new StringBuilder(128).append('"').append(request).append("\",").append(key).append(',');
  }

  /** The child draws for itself, unless the stream is part of a tie. */
  private String randomState() {
    return node.random() instanceof SplitMix own ? Long.toUnsignedString(own.state()) : "null";
  }

  private Step<T> request(CharSequence parts) {
    Child.Call call = child.request(parts, this::answer);
    return Remote.later(() -> next(child.await(call, this::remark)));
  }

  private String answer(JsonNode question) {
    JsonNode first = question.path(2);
    JsonNode second = question.path(3);
    return switch (question.get(1).asText()) {
      case "whole" -> Long.toString(node.random().nextLong(first.asLong(), second.asLong()));
      case "fraction" -> Double.toString(node.random().nextDouble());
      case "weight" -> Double.toString(node.weight(first.asInt()));
      case "input" ->
          Child.quoted(
              ""
                  + (second.isNull()
                      ? node.input(first.asText())
                      : node.input(first.asText(), PlainData.real(second))));
      default ->
          bundled(first).lastRound().stream().mapToObj(Long::toString).findAny().orElse("null");
    };
  }

  private void remark(JsonNode record) {
    String name = record.get(1).asText();
    switch (record.get(0).asText()) {
      case "enter" -> node.enter(name);
      case "mark" -> node.mark(name);
      default -> {
        if (record.get(2).isNumber()) {
          node.note(name, record.get(2).asLong());
        } else {
          node.note(name, record.get(2).asText());
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // The outputs of a Python program have no one type.
  private Step<T> next(JsonNode record) {
    return switch (record.get(0).asText()) {
      case "wake" -> wake(record);
      case "run" -> run(record);
      case "gave up" -> throw new GiveUp(record.get(1).asText());
      default -> Step.done((T) PlainData.asOutput(record.get(1)).value());
    };
  }

  private Step<T> wake(JsonNode record) {
    Exchange.Send sends = null;
    for (int i = 2; i < record.size(); i += 2) {
      sends =
          new Exchange.Send(
              record.get(i).isNull() ? null : ports(record.get(i)),
              PlainData.of(record.get(i + 1)),
              sends);
    }
    return new Step.Awake<PlainData, T>(record.get(1).asLong(), sends, PlainData.class, this::hear);
  }

  private static Ports ports(JsonNode list) {
    int[] ports = new int[list.size()];
    Arrays.setAll(ports, i -> list.get(i).asInt());
    return Ports.of(ports);
  }

  private Step<T> hear(Inbox<PlainData> inbox) {
    Ports ports = inbox.ports();
    // A radio's message has no port.
    StringBuilder parts =
        begin("hear")
            .append(node.round())
            .append(',')
            .append(ports.size() < inbox.size() ? "[null]" : ports.toString());
    StringJoiner messages = new StringJoiner(",", ",[", "],");
    inbox.stream().forEach(message -> messages.add(message.code()));
    return request(parts.append(messages).append(inbox.collided()));
  }

  private Algorithm<?> bundled(JsonNode name) {
    return node.bundled(name.asText(), Object.class);
  }

  private Step<T> run(JsonNode call) {
    Algorithm<?> subroutine = bundled(call.get(1));
    if (Problems.declaredOutput(subroutine)
        .filter(Set.of(Boolean.class, Integer.class, Verdict.class)::contains)
        .isEmpty()) {
      throw new Remote.Fault(
          Kind.BROKE_A_RULE,
          "ran the subroutine " + call.get(1).asText() + ", whose output Python cannot take",
          "");
    }
    if (node.random() instanceof SplitMix own) {
      own.resume(call.get(5).bigIntegerValue().longValue());
    }
    return node.run(
            subroutine,
            call.get(2).asLong(),
            call.get(3).isNull() ? node.ports() : ports(call.get(3)),
            call.get(4).asLong(Long.MAX_VALUE))
        .then(
            output ->
                request(
                    begin("resume")
                        .append(node.round())
                        .append(",[")
                        .append(output.map(PlainData::codeOf).orElse("null"))
                        .append(',')
                        .append(randomState())
                        .append(']')));
  }
}
