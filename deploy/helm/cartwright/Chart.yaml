apiVersion: v2
name: cartwright
description: A headless commerce API server that speaks the Sylius 2 REST API
type: application
version: 0.1.0
appVersion: '0.1.0'
kubeVersion: '>=1.23.0-0'
