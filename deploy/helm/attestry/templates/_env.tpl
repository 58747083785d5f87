{{/* A program's environment, without extraEnv. These templates take (list $ program). */}}
{{- define "attestry.env" -}}
{{- $root := first . }}
{{- $p := last . }}
{{- $v := $root.Values -}}
- name: JAVA_TOOL_OPTIONS
  value: {{ printf "-XX:MaxRAMPercentage=%d %s" (int $p.heapPercent) $p.javaOptions | trim | quote }}
- name: QUARKUS_SHUTDOWN_DELAY
  value: 3s
- name: ATTESTRY_PUBLIC_URL
  value: {{ $v.publicUrl | quote }}
- name: ATTESTRY_LOG_FORMAT
  value: {{ $v.logFormat }}
- name: ATTESTRY_LIMITS_IMAGE_SIZE
  value: {{ int $v.limits.imageMegabytes }}M
{{- /* The gateway replaces X-Forwarded-For, and the NetworkPolicies let nobody else reach a service. */}}
{{- $gateway := $v.trustedProxies.gateway | default (list "0.0.0.0/0" "::/0") }}
{{- with eq $p.name "gateway" | ternary $v.trustedProxies.ingress $gateway }}
- name: ATTESTRY_TRUSTED_PROXIES
  value: {{ join "," . | quote }}
{{- end }}
{{- $shared := print $v.secrets.name "-shared" }}
{{- $own := print $v.secrets.name "-" $p.name }}
{{ include "attestry.secretEnv" (list "ATTESTRY_ADMIN_TOKEN" $shared "admin-token") }}
{{ include "attestry.secretEnv" (list "ATTESTRY_EVENT_KEYSET" $shared "event-keyset") }}
{{ include "attestry.secretEnv" (list "ATTESTRY_STORAGE_KEYSET" $own "storage-keyset") }}
{{ include "attestry.secretEnv" (list "ATTESTRY_LOOKUP_KEY" $own "lookup-key") }}
{{- include "attestry.env.database" . }}
{{- include "attestry.env.kafka" . }}
{{- with $v.tracing.endpoint }}
- name: OTEL_EXPORTER_OTLP_ENDPOINT
  value: {{ quote . }}
- name: OTEL_EXPORTER_OTLP_PROTOCOL
  value: {{ $v.tracing.protocol }}
- name: OTEL_TRACES_SAMPLER_ARG
  value: {{ quote $v.tracing.sampleRatio }}
{{- end }}
{{- if eq $p.name "session" }}
{{- include "attestry.env.providers" . }}
{{- end }}
{{- if eq $p.name "kyc" }}
{{- include "attestry.env.evidence" . }}
- name: ATTESTRY_LIMITS_WATCHLIST_SIZE
  value: {{ int $v.limits.watchlistMegabytes }}M
{{- with $v.sources.allowedRanges }}
- name: ATTESTRY_SOURCES_ALLOWED_RANGES
  value: {{ join "," . | quote }}
{{- end }}
{{- end }}
{{- if and $v.webhooks.allowedRanges (has $p.name (list "session" "token" "webhook")) }}
- name: ATTESTRY_WEBHOOKS_ALLOWED_RANGES
  value: {{ join "," $v.webhooks.allowedRanges | quote }}
{{- end }}
{{- if and $v.webhooks.proxy.url (eq $p.name "webhook") }}
{{- $url := $v.webhooks.proxy.url }}
{{- if $v.webhooks.proxy.credentialsSecret.name }}
{{- $url = replace "://" "://$(PROXY_CREDENTIALS)@" $url }}
{{ include "attestry.secretEnv" (list "PROXY_CREDENTIALS" $v.webhooks.proxy.credentialsSecret.name $v.webhooks.proxy.credentialsSecret.key) }}
{{- end }}
- name: ATTESTRY_WEBHOOKS_PROXY
  value: {{ quote $url }}
{{- end }}
{{- if eq $p.name "gateway" }}
{{- range list "session" "kyc" "token" "webhook" }}
- name: ATTESTRY_GATEWAY_{{ upper . }}_URL
  value: http://{{ include "attestry.fullname" $root }}-{{ . }}:8080
{{- end }}
{{- end }}
{{- end }}

{{/* Takes (list variable secret key). */}}
{{- define "attestry.secretEnv" -}}
- name: {{ first . }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ last . | quote }}
{{- end }}

{{- define "attestry.env.database" -}}
{{- $server := (first .).Values.postgresql }}
{{- $database := (last .).database }}
{{- $url := printf "jdbc:postgresql://%s:%d/%s?sslmode=%s" ($database.host | default $server.host) (int $server.port) (urlquery $database.name) $server.sslMode }}
{{- if $server.caSecret.name }}
  {{- $url = print $url "&sslrootcert=/etc/attestry/postgresql-ca/ca.crt" }}
{{- else if hasPrefix "verify" $server.sslMode }}
  {{- $url = print $url "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" }}
{{- end }}
- name: ATTESTRY_DATABASE_URL
  value: {{ quote $url }}
- name: ATTESTRY_DATABASE_USER
  value: {{ quote $database.user }}
{{ include "attestry.secretEnv" (list "ATTESTRY_DATABASE_PASSWORD" $database.passwordSecret.name $database.passwordSecret.key) }}
{{- end }}

{{- define "attestry.env.kafka" -}}
{{- $kafka := (first .).Values.kafka }}
{{- $own := (last .).kafka }}
{{- $sasl := ne $kafka.sasl.mechanism "none" }}
- name: ATTESTRY_TOPICS_PREFIX
  value: {{ quote $kafka.topics.prefix }}
- name: ATTESTRY_TOPICS_PARTITIONS
  value: {{ int $kafka.topics.partitions | quote }}
{{- with int $kafka.topics.replicationFactor }}
- name: ATTESTRY_TOPICS_REPLICATION_FACTOR
  value: {{ quote . }}
{{- end }}
- name: KAFKA_BOOTSTRAP_SERVERS
  value: {{ quote $kafka.bootstrapServers }}
- name: KAFKA_SECURITY_PROTOCOL
  value: {{ if $sasl }}SASL_{{ end }}{{ $kafka.tls.enabled | ternary "SSL" "PLAINTEXT" }}
{{- if $kafka.tls.caSecret.name }}
- name: KAFKA_SSL_TRUSTSTORE_TYPE
  value: PEM
- name: KAFKA_SSL_TRUSTSTORE_LOCATION
  value: /etc/attestry/kafka-ca/ca.crt
{{- end }}
{{- if $kafka.tls.clientCertificate.enabled }}
- name: KAFKA_SSL_KEYSTORE_TYPE
  value: PEM
{{ include "attestry.secretEnv" (list "KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN" $own.certificateSecret $kafka.tls.clientCertificate.certificateKey) }}
{{ include "attestry.secretEnv" (list "KAFKA_SSL_KEYSTORE_KEY" $own.certificateSecret $kafka.tls.clientCertificate.privateKeyKey) }}
{{- end }}
{{- if $sasl }}
{{- /* KEDA reads the user's name from this variable too. */}}
- name: SASL_USER
  value: {{ quote $own.user }}
- name: KAFKA_SASL_MECHANISM
  value: {{ $kafka.sasl.mechanism }}
{{- /* The password stays out of the JAAS line, where its quotes and backslashes would be syntax. */}}
- name: KAFKA_SASL_JAAS_CONFIG
  value: >-
    org.apache.kafka.common.security.{{ eq $kafka.sasl.mechanism "PLAIN" | ternary "plain.Plain" "scram.Scram" }}LoginModule required
    username="$(SASL_USER)" passwordFile="/etc/attestry/kafka-user/password";
- name: KAFKA_SASL_CLIENT_CALLBACK_HANDLER_CLASS
  value: dev.attestry.platform.topic.PasswordFileLogin
{{- end }}
{{- end }}

{{- define "attestry.env.evidence" -}}
{{- $s3 := (first .).Values.evidence.s3 }}
{{- if (last .).hasVolume }}
- name: ATTESTRY_FILES_DIRECTORY
  value: /var/lib/attestry/files
{{- else }}
{{- range $name, $value := dict "BUCKET" $s3.bucket "REGION" $s3.region "ENDPOINT" $s3.endpoint "PATH_STYLE" $s3.pathStyle "PREFIX" $s3.prefix }}
{{- if $value }}
- name: ATTESTRY_FILES_S3_{{ $name }}
  value: {{ quote $value }}
{{- end }}
{{- end }}
{{- with $s3.credentialsSecret.name }}
{{ include "attestry.secretEnv" (list "AWS_ACCESS_KEY_ID" . $s3.credentialsSecret.accessKeyIdKey) }}
{{ include "attestry.secretEnv" (list "AWS_SECRET_ACCESS_KEY" . $s3.credentialsSecret.secretAccessKeyKey) }}
{{- end }}
{{- end }}
{{- end }}

{{- define "attestry.env.providers" -}}
{{- $v := (first .).Values }}
{{- with $v.mail }}
{{- if .host }}
- name: QUARKUS_MAILER_HOST
  value: {{ quote .host }}
- name: QUARKUS_MAILER_PORT
  value: {{ int .port | quote }}
- name: QUARKUS_MAILER_FROM
  value: {{ required "mail.from is needed with mail.host" .from | quote }}
- name: QUARKUS_MAILER_TLS
  value: {{ eq .tls "implicit" | quote }}
- name: QUARKUS_MAILER_START_TLS
  value: {{ eq .tls "starttls" | ternary "REQUIRED" "DISABLED" }}
{{- if .username }}
- name: QUARKUS_MAILER_USERNAME
  value: {{ quote .username }}
{{ include "attestry.secretEnv" (list "QUARKUS_MAILER_PASSWORD" (required "mail.passwordSecret.name is needed with mail.username" .passwordSecret.name) .passwordSecret.key) }}
{{- end }}
{{- end }}
{{- end }}
{{- with $v.sms }}
{{- if .accountSid }}
- name: ATTESTRY_SMS_URL
  value: {{ quote .url }}
- name: ATTESTRY_SMS_ACCOUNT_SID
  value: {{ quote .accountSid }}
- name: ATTESTRY_SMS_FROM
  value: {{ required "sms.from is needed with sms.accountSid" .from | quote }}
{{ include "attestry.secretEnv" (list "ATTESTRY_SMS_AUTH_TOKEN" (required "sms.authTokenSecret.name is needed with sms.accountSid" .authTokenSecret.name) .authTokenSecret.key) }}
{{- with .countries }}
- name: ATTESTRY_SMS_COUNTRIES
  value: {{ join "," . | quote }}
{{- end }}
{{- end }}
{{- end }}
{{- with $v.assistant }}
{{- if .url }}
- name: ATTESTRY_ASSISTANT_URL
  value: {{ quote .url }}
- name: ATTESTRY_ASSISTANT_MODEL
  value: {{ required "assistant.model is needed with assistant.url" .model | quote }}
{{- with .speechModel }}
- name: ATTESTRY_ASSISTANT_SPEECH_MODEL
  value: {{ quote . }}
{{- end }}
{{- if .apiKeySecret.name }}
{{ include "attestry.secretEnv" (list "ATTESTRY_ASSISTANT_API_KEY" .apiKeySecret.name .apiKeySecret.key) }}
{{- end }}
{{- end }}
{{- end }}
{{- end }}
