schema: ../../schema.graphqls
operations:
  - ../operations.graphql
generated: generated.go
package: main
optional: pointer
bindings:
  Cents:
    type: int64
  Decimal:
    type: string # a float would lose digits
  DateTime:
    type: time.Time
  TimeOfDay:
    type: string
