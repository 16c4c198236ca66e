package main

import (
	"fmt"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/99designs/gqlgen/codegen"
	"github.com/99designs/gqlgen/codegen/config"
	"github.com/99designs/gqlgen/codegen/templates"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/internal/plan"
)

// plannedRoots are the queries that price. Their resolvers must not ask gqlgen's context for the field.
var plannedRoots = []string{
	"itemPrices", "bundleBreakdown", "priceCalendar", "priceByLength", "orderPrices", "configuredPrice", "configurator", "calculateQuote",
}

// quickScalars write what gqlgen's marshalers of these names do, with no allocation.
var quickScalars = map[string]string{
	"MarshalID": "o.String(%s)", "MarshalString": "o.String(%s)", "MarshalBoolean": "o.Bool(%s)", "MarshalInt": "o.Int(int64(%s))",
	"MarshalCents": "o.Int(int64(%s))", "MarshalDecimal": "o.String((%s).String())", "MarshalTime": "o.Time(%s)",
}

// plans writes the code that package plan runs: for the planned roots, and each type that they lead to.
type plans struct {
	*codegen.Data
	code    strings.Builder
	pending []string            // types
	covered map[string][]string // their fields
}

func (*plans) Name() string { return "plans" }

func plansFile(settings *config.Config) string {
	return filepath.Join(filepath.Dir(settings.Exec.Filename), "plans.go")
}

func (p *plans) GenerateCode(data *codegen.Data) error {
	p.Data, p.covered = data, map[string][]string{}
	return templates.Render(templates.Options{
		PackageName: data.Config.Exec.Package, Filename: plansFile(data.Config), GeneratedHeader: true, Packages: data.Config.Packages,
		Template: `{{ reserveImport "context" }}{{ reserveImport "github.com/99designs/gqlgen/graphql" }}` +
			`{{ reserveImport "github.com/ratebook/ratebook/internal/plan" }}{{ code }}`,
		Funcs: template.FuncMap{"code": p.write},
	})
}

func (p *plans) line(format string, args ...any) { fmt.Fprintf(&p.code, format+"\n", args...) }

func goType(t types.Type) string { return templates.CurrentImports.LookupType(t) }

func (p *plans) write() string {
	p.line("func (e *executableSchema) Coverage() plan.Coverage {")
	p.line("ec := &executionContext{} // its readers use none of its state")
	p.line("return plan.Coverage{Types: plannedFields, Roots: map[string]plan.Code{")
	for _, name := range plannedRoots {
		p.root(p.QueryRoot.Fields[slices.IndexFunc(p.QueryRoot.Fields, func(f *codegen.Field) bool { return f.Name == name })])
	}
	p.line("}}\n}")
	for i := 0; i < len(p.pending); i++ {
		p.object(p.Objects.ByName(p.pending[i]))
	}
	p.line("\nvar plannedFields = map[string][]string{")
	for _, name := range slices.Sorted(maps.Keys(p.covered)) {
		p.line("%q: %s,", name, strings.TrimPrefix(fmt.Sprintf("%#v", p.covered[name]), "[]string"))
	}
	p.line("}")
	return p.code.String()
}

func (p *plans) root(field *codegen.Field) {
	p.line("%q: {\nResolve: func(ctx context.Context, a *plan.Arguments) (any, error) {", field.Name)
	arguments := []string{"ctx"}
	for i, argument := range field.Args {
		p.line("arg%d := plan.Read(ctx, a, %d, ec.%s)", i, i, argument.TypeReference.UnmarshalFunc())
		arguments = append(arguments, fmt.Sprint("arg", i))
	}
	p.line("if a.Unread {\nreturn nil, nil\n}")
	p.line("return e.Resolvers.Query().%s(%s)\n},", field.GoFieldName, strings.Join(arguments, ", "))
	p.line("Write: func(o *plan.Output, f *plan.Field, result any) {\nv := result.(%s)", goType(field.TypeReference.GO))
	p.value(field.TypeReference, "v")
	p.line("},\n},")
}

func isPlain(f *codegen.Field) bool {
	return !f.IsResolver && len(f.Args) == 0 && !f.MethodHasContext && !f.VOkFunc && !f.HasHaser && !f.IsMap()
}

func (p *plans) object(object *codegen.Object) {
	p.line("\nfunc write%s(o *plan.Output, fields []plan.Field, obj %s) {", object.Name, goType(object.Reference()))
	p.line("o.Byte('{')\nfor i := range fields {\nf := &fields[i]\nswitch o.Key(f); f.Index {")
	p.line("case plan.Typename:\no.Raw(`%q`)", object.Name)
	names := []string{}
	for _, field := range object.Fields {
		if !isPlain(field) {
			continue
		}
		p.line("case %d:", len(names))
		switch names = append(names, field.Name); {
		case !field.IsMethod():
			p.line("v := obj.%s", field.GoFieldName)
		case field.NoErr:
			p.line("v := obj.%s()", field.GoFieldName)
		default:
			p.line("v, err := obj.%s()\nif err != nil {\no.Failed = true\nreturn\n}", field.GoFieldName)
		}
		p.value(field.TypeReference, "v")
	}
	p.line("}\n}\no.Byte('}')\n}")
	p.covered[object.Name] = names
}

// value writes the code for an expression, with gqlgen's rules for nil.
func (p *plans) value(t *config.TypeReference, v string) {
	if t.IsNilable() && (!t.IsSlice() || !t.GQL.NonNull) {
		if p.line("if %s == nil {", v); t.GQL.NonNull {
			p.line("o.Failed = true")
		} else {
			p.line(`o.Raw("null")`)
		}
		p.line("} else {")
		defer p.line("}")
	}
	switch {
	case t.IsPtrToSlice() || t.IsPtrToIntf() || t.IsPtrToPtr():
		p.value(t.Elem(), "(*"+v+")")
	case t.IsSlice():
		index := fmt.Sprint("row", strings.Count(v, "["))
		p.line("o.Byte('[')\nfor %[1]s := range %[2]s {\no.Row(%[1]s)", index, v)
		p.value(t.Elem(), v+"["+index+"]")
		p.line("}\no.Byte(']')")
	case t.Definition.IsLeafType():
		p.leaf(t, v)
	case t.Definition.Kind == ast.Object:
		if !t.IsPtr() {
			v = "&" + v
		}
		p.call(t.Definition.Name, 0, v)
	default:
		p.line("switch v := %s.(type) {", v)
		for i, name := range plan.PossibleTypes(p.Schema, t.Definition.Name) {
			p.line("case %s:\nif v == nil {\no.Failed = true\nreturn\n}", goType(p.Objects.ByName(name).Reference()))
			p.call(name, i, "v")
		}
		p.line("default:\no.Failed = true\n}")
	}
}

func (p *plans) call(typeName string, below int, v string) {
	if !slices.Contains(p.pending, typeName) {
		p.pending = append(p.pending, typeName)
	}
	p.line("write%s(o, f.Below[%d], %s)", typeName, below, v)
}

func (p *plans) leaf(t *config.TypeReference, v string) {
	if t.Marshaler != nil {
		if t.IsPtr() {
			v = "*" + v
		}
		if t.CastType != nil {
			v = goType(t.CastType) + "(" + v + ")"
		}
		if quick := quickScalars[t.Marshaler.Name()]; quick != "" {
			p.line(quick, v)
			return
		}
		v = templates.Call(t.Marshaler) + "(" + v + ")"
	}
	if t.IsContext {
		v = "graphql.WrapContextMarshaler(o.Context, " + v + ")"
	}
	p.line("o.Marshal(%s)", v)
}
