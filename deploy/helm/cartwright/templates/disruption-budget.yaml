apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "cartwright.name" . }}
  labels: {{- include "cartwright.labels" . | nindent 4 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {{- include "cartwright.selector" . | nindent 6 }}
