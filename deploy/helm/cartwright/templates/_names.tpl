{{- define "cartwright.name" -}}
{{- ternary .Release.Name (printf "%s-cartwright" .Release.Name) (contains "cartwright" .Release.Name) | trunc 57 | trimSuffix "-" -}}
{{- end -}}

{{- define "cartwright.selector" -}}
app.kubernetes.io/name: cartwright
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "cartwright.labels" -}}
{{ include "cartwright.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}
