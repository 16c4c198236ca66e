package kinds

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// recordsInSource returns the structs of package models that embed Meta and have a Validate method.
func recordsInSource(t *testing.T) (names []string) {
	files, _ := filepath.Glob("../../models/*.go")
	hasMeta, validates := map[string]bool{}, map[string]bool{}
	for _, name := range files {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			switch n := node.(type) {
			case *ast.TypeSpec:
				if s, ok := n.Type.(*ast.StructType); ok && len(s.Fields.List) > 0 {
					first, _ := s.Fields.List[0].Type.(*ast.Ident)
					hasMeta[n.Name.Name] = first != nil && first.Name == "Meta"
				}
			case *ast.FuncDecl:
				if n.Recv != nil && n.Name.Name == "Validate" {
					if pointer, ok := n.Recv.List[0].Type.(*ast.StarExpr); ok {
						validates[pointer.X.(*ast.Ident).Name] = true
					}
				}
			}
		}
	}
	for name := range validates {
		if hasMeta[name] {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func TestEveryModelHasADescriptor(t *testing.T) {
	var described []string
	for i, kind := range All {
		if described = append(described, kind.Type.Elem().Name()); kind.Index != i {
			t.Errorf("%s is number %d in All, and %d in models.Catalog", kind.Name, i, kind.Index)
		}
	}
	if slices.Sort(described); !slices.Equal(described, recordsInSource(t)) || reflect.TypeFor[models.Catalog]().NumField() != len(All) {
		t.Errorf("All has %v, and package models has %v", described, recordsInSource(t))
	}
}

type undescribed struct{ models.Meta }

func (*undescribed) Validate() error { return nil }

func TestAKindWithoutADescriptorIsNeverAcknowledged(t *testing.T) {
	for name, keep := range map[string]func(models.Record){"Of": func(r models.Record) { Of(r) }, "Catalog.Add": new(models.Catalog).Add} {
		func() {
			defer func() {
				if cause, _ := recover().(string); !strings.Contains(cause, "undescribed") {
					t.Errorf("%s did not refuse it by name: %q", name, cause)
				}
			}()
			keep(&undescribed{})
		}()
	}
}

// fill gives every pointer, list and map of a value something to share, and every text a value.
func fill(value reflect.Value) {
	switch value.Kind() {
	case reflect.Pointer:
		value.Set(reflect.New(value.Type().Elem()))
		fill(value.Elem())
	case reflect.Slice:
		value.Set(reflect.MakeSlice(value.Type(), 1, 1))
		fill(value.Index(0))
	case reflect.Map:
		entry := reflect.New(value.Type().Elem()).Elem()
		fill(entry)
		value.Set(reflect.MakeMap(value.Type()))
		value.SetMapIndex(reflect.Zero(value.Type().Key()), entry)
	case reflect.Struct:
		for field, content := range value.Fields() {
			if field.IsExported() {
				fill(content)
			}
		}
	case reflect.String:
		value.SetString("text")
	}
}

func filled(model reflect.Type) reflect.Value {
	value := reflect.New(model).Elem()
	fill(value)
	return value
}

// shared returns where two equal values have memory in common. It looks at unexported fields too.
func shared(a, b reflect.Value, path string) (places []string) {
	switch a.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		if a.Pointer() == b.Pointer() {
			return []string{path}
		}
	case reflect.Interface, reflect.Func, reflect.Chan:
		return []string{path}
	}
	switch a.Kind() {
	case reflect.Pointer:
		return shared(a.Elem(), b.Elem(), path)
	case reflect.Slice:
		return shared(a.Index(0), b.Index(0), path)
	case reflect.Map:
		return shared(a.MapIndex(a.MapKeys()[0]), b.MapIndex(a.MapKeys()[0]), path)
	case reflect.Struct:
		for i := range a.NumField() {
			places = append(places, shared(a.Field(i), b.Field(i), path+"."+a.Type().Field(i).Name)...)
		}
	}
	return places
}

func TestACopySharesNoMemory(t *testing.T) {
	type scope struct {
		IDs []string `json:"ids"`
	}
	type withEveryShape struct {
		Scope  scope               `json:"scope"`
		Rows   []scope             `json:"rows"`
		Labels map[string][]string `json:"labels"`
	}
	types := []reflect.Type{reflect.TypeFor[*withEveryShape]()}
	for _, kind := range All {
		types = append(types, kind.Type)
	}
	for _, model := range types {
		original := filled(model).Interface()
		copied := layout.Copy(original)
		layout.DropEmpty(copied)
		if !reflect.DeepEqual(copied, original) {
			t.Fatalf("%v: got %+v, want %+v", model, copied, original)
		}
		if places := shared(reflect.ValueOf(original), reflect.ValueOf(copied), model.String()); len(places) > 0 {
			t.Errorf("the copy shares %v", places)
		}
	}
}

// A field without a name would be in no history, draft or export, and an id that is no link would go unchecked.
func TestEveryFieldIsDescribed(t *testing.T) {
	for _, kind := range All {
		var walk func(model reflect.Type, path []string)
		walk = func(model reflect.Type, path []string) {
			for model.Kind() == reflect.Pointer || model.Kind() == reflect.Slice {
				model = model.Elem()
			}
			if model.Kind() != reflect.Struct {
				return
			}
			for _, field := range reflect.VisibleFields(model) {
				if field.Anonymous || !field.IsExported() {
					continue
				}
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				at := append(slices.Clone(path), name)
				isID := strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "Ids")
				switch {
				case layout.Of(model).Field(name) == nil:
					t.Errorf("%s.%s has no json tag", model.Name(), field.Name)
				case isID != slices.ContainsFunc(kind.links, func(l link) bool { return slices.Equal(l.path, at) }):
					t.Errorf("%s: %s must be a link if, and only if, it holds ids", kind.Name, strings.Join(at, "."))
				}
				walk(field.Type, at)
			}
		}
		walk(kind.Type, nil)
		if got := kind.LinksOf(filled(kind.Type).Interface().(models.Record)); len(got) != len(kind.links) {
			t.Errorf("%s: its %d links lead to %v", kind.Name, len(kind.links), got)
		}
	}
}
