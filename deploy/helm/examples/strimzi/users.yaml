# One user for each program. Strimzi puts its password in a Secret of the same name, where the chart looks for it.
# DescribeConfigs lets a program check a topic's clean-up policy. Nobody may create, alter or delete a topic.
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: attestry-session-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: attestry.kyc.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.tokens.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.webhooks.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.token.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.webhook.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.sessions.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.requests.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.session.state.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.audit.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.session.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: group, name: attestry.session}, operations: [Read]}
      - {resource: {type: group, name: attestry.session.state}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: attestry-kyc-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: attestry.sessions.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.requests.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.session.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.token.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.state.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.audit.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: group, name: attestry.kyc}, operations: [Read]}
      - {resource: {type: group, name: attestry.kyc.state}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: attestry-token-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: attestry.sessions.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.token.state.v1}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.tokens.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.audit.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.token.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: group, name: attestry.token}, operations: [Read]}
      - {resource: {type: group, name: attestry.token.state}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: attestry-webhook-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: attestry.sessions.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.kyc.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.tokens.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.webhooks.v1}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.audit.v1}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.token.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.webhook.state.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.webhook.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: group, name: attestry.webhook}, operations: [Read]}
      - {resource: {type: group, name: attestry.webhook.state}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: attestry-gateway-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: attestry.token.state.v1}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.audit.v1}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: attestry.gateway.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: group, name: attestry.gateway.state}, operations: [Read]}
