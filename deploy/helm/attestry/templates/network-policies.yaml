{{- /* One egress rule. Takes (list peers tcpPorts); no peers means any address. */}}
{{- define "attestry.egress" -}}
- ports:
    {{- range last . }}
    - {protocol: TCP, port: {{ int . }}}
    {{- end }}
  {{- with first . }}
  to: {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}

{{- $v := .Values }}
{{- if $v.networkPolicy.enabled }}
{{- $peers := $v.networkPolicy.egress }}
{{- $programs := include "attestry.programs" . | fromJson }}
{{- $kafkaPorts := list }}
{{- range splitList "," $v.kafka.bootstrapServers }}
  {{- $kafkaPorts = append $kafkaPorts (splitList ":" . | last) | uniq }}
{{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "attestry.sharedMetadata" (list . "-deny" dict) | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "attestry.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
{{- range $p := $programs }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "attestry.metadata" (list $ $p) | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- toYaml $p.selector | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - {protocol: TCP, port: 8080}
      from:
        {{- if eq $p.name "gateway" }}
        {{- toYaml $v.networkPolicy.gatewayFrom | nindent 8 }}
        {{- else }}
        - podSelector:
            matchLabels: {{- toYaml $programs.gateway.selector | nindent 14 }}
        {{- end }}
    - ports:
        - {protocol: TCP, port: 9000}
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: {{ quote $v.networkPolicy.monitoringNamespace }}
          {{- /* Matters where monitoring shares the release's namespace. */}}
          podSelector:
            matchExpressions:
              - {key: app.kubernetes.io/name, operator: NotIn, values: [attestry]}
  egress:
    - ports:
        - {protocol: UDP, port: 53}
        - {protocol: TCP, port: 53}
      {{- with $peers.dns }}
      to: {{- toYaml . | nindent 8 }}
      {{- end }}
    {{- include "attestry.egress" (list $peers.kafka $kafkaPorts) | nindent 4 }}
    {{- include "attestry.egress" (list $peers.postgresql (list $v.postgresql.port)) | nindent 4 }}
    {{- with $v.tracing.endpoint }}
    {{- include "attestry.egress" (list $peers.tracing (list (include "attestry.port" .))) | nindent 4 }}
    {{- end }}
    {{- if eq $p.name "gateway" }}
    {{- $services := list }}
    {{- range omit $programs "gateway" }}
      {{- $services = append $services (dict "podSelector" (dict "matchLabels" .selector)) }}
    {{- end }}
    {{- include "attestry.egress" (list $services (list 8080)) | nindent 4 }}
    {{- end }}
    {{- if eq $p.name "session" }}
    {{- if $v.mail.host }}
    {{- include "attestry.egress" (list $peers.mail (list $v.mail.port)) | nindent 4 }}
    {{- end }}
    {{- if $v.sms.accountSid }}
    {{- include "attestry.egress" (list $peers.sms (list (include "attestry.port" $v.sms.url))) | nindent 4 }}
    {{- end }}
    {{- with $v.assistant.url }}
    {{- include "attestry.egress" (list $peers.assistant (list (include "attestry.port" .))) | nindent 4 }}
    {{- end }}
    {{- end }}
    {{- if and (eq $p.name "kyc") $v.evidence.s3.bucket }}
    {{- $port := empty $v.evidence.s3.endpoint | ternary 443 (include "attestry.port" $v.evidence.s3.endpoint) }}
    {{- include "attestry.egress" (list $peers.s3 (list $port)) | nindent 4 }}
    {{- end }}
    {{- if and (eq $p.name "token") $v.webhooks.allowedRanges }}
    - ports:
        - {protocol: TCP}
      to:
        {{- range $v.webhooks.allowedRanges }}
        - ipBlock: {cidr: {{ quote . }}}
        {{- end }}
    {{- end }}
    {{- /* Watchlists' sources, registries, and the keys of TAC partners. */}}
    {{- if and (has $p.name (list "kyc" "token")) $v.sources.public }}
    - ports:
        - {protocol: TCP, port: 443}
      to:
        {{- include "attestry.publicPeers" . | nindent 8 }}
    {{- end }}
    {{- if and (eq $p.name "kyc") $v.sources.allowedRanges }}
    - ports:
        - {protocol: TCP}
      to:
        {{- range $v.sources.allowedRanges }}
        - ipBlock: {cidr: {{ quote . }}}
        {{- end }}
    {{- end }}
    {{- if and (eq $p.name "webhook") $v.webhooks.proxy.url }}
    {{- include "attestry.egress" (list $peers.webhookProxy (list (include "attestry.port" $v.webhooks.proxy.url))) | nindent 4 }}
    {{- else if eq $p.name "webhook" }}
    {{- /* A second fence behind webhook-service's own check of each address. */}}
    - ports:
        - {protocol: TCP}
      to:
        {{- include "attestry.publicPeers" . | nindent 8 }}
        {{- range $v.webhooks.allowedRanges }}
        - ipBlock: {cidr: {{ quote . }}}
        {{- end }}
    {{- end }}
    {{- with $p.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
{{- end }}

{{- define "attestry.publicPeers" -}}
- ipBlock:
    cidr: 0.0.0.0/0
    except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
- ipBlock: {cidr: "2000::/3"}
{{- end }}
