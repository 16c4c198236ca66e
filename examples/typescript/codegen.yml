schema: ../../schema.graphqls
documents: ../operations.graphql
generates:
  src/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      documentMode: string
      enumsAsTypes: true
      useTypeImports: true
      strictScalars: true
      scalars:
        Cents: number # a whole number that a double holds exactly
        Decimal: string # a number would lose digits
        DateTime: string
        TimeOfDay: string
