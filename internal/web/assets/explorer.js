/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var kt,M,ve,cn,tt,Pe,we,Ee,Yt,Pt,gt,ke,te,Zt,Xt,Re,vt={},wt=[],ln=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,Rt=Array.isArray;function z(t,e){for(var r in e)t[r]=e[r];return t}function ee(t){t&&t.parentNode&&t.parentNode.removeChild(t)}function dn(t,e,r){var a,o,i,u={};for(i in e)i=="key"?a=e[i]:i=="ref"?o=e[i]:u[i]=e[i];if(arguments.length>2&&(u.children=arguments.length>3?kt.call(arguments,2):r),typeof t=="function"&&t.defaultProps!=null)for(i in t.defaultProps)u[i]===void 0&&(u[i]=t.defaultProps[i]);return Tt(t,u,a,o,null)}function Tt(t,e,r,a,o){var i={type:t,props:e,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:o??++ve,__i:-1,__u:0};return o==null&&M.vnode!=null&&M.vnode(i),i}function C(t){return t.children}function At(t,e){this.props=t,this.context=e}function at(t,e){if(e==null)return t.__?at(t.__,t.__i+1):null;for(var r;e<t.__k.length;e++)if((r=t.__k[e])!=null&&r.__e!=null)return r.__e;return typeof t.type=="function"?at(t):null}function mn(t){if(t.__P&&t.__d){var e=t.__v,r=e.__e,a=[],o=[],i=z({},e);i.__v=e.__v+1,M.vnode&&M.vnode(i),re(t.__P,i,e,t.__n,t.__P.namespaceURI,32&e.__u?[r]:null,a,r??at(e),!!(32&e.__u),o),i.__v=e.__v,i.__.__k[i.__i]=i,Ne(a,i,o),e.__e=e.__=null,i.__e!=r&&Qe(i)}}function Qe(t){if((t=t.__)!=null&&t.__c!=null)return t.__e=t.__c.base=null,t.__k.some(function(e){if(e!=null&&e.__e!=null)return t.__e=t.__c.base=e.__e}),Qe(t)}function Jt(t){(!t.__d&&(t.__d=!0)&&tt.push(t)&&!Et.__r++||Pe!=M.debounceRendering)&&((Pe=M.debounceRendering)||we)(Et)}function Et(){try{for(var t,e=1;tt.length;)tt.length>e&&tt.sort(Ee),t=tt.shift(),e=tt.length,mn(t)}finally{tt.length=Et.__r=0}}function Fe(t,e,r,a,o,i,u,p,l,s,d){var m,c,y,b,g,I,_=a&&a.__k||wt,f=e.length;for(l=yn(r,e,_,l,f),m=0;m<f;m++)(y=r.__k[m])!=null&&(c=y.__i!=-1&&_[y.__i]||vt,y.__i=m,I=re(t,y,c,o,i,u,p,l,s,d),b=y.__e,y.ref&&c.ref!=y.ref&&(c.ref&&ne(c.ref,null,y),d.push(y.ref,y.__c||b,y)),g==null&&b!=null&&(g=b),4&y.__u?(l=Oe(y,l,t),c.__e&&(c.__e=null)):typeof y.type=="function"&&I!==void 0?l=I:b&&(l=b.nextSibling),y.__u&=-7);return r.__e=g,l}function yn(t,e,r,a,o){var i,u,p,l,s,d=r.length,m=d,c=0;for(t.__k=new Array(o),i=0;i<o;i++)(u=e[i])!=null&&typeof u!="boolean"&&typeof u!="function"?(typeof u=="string"||typeof u=="number"||typeof u=="bigint"||u.constructor==String?u=t.__k[i]=Tt(null,u,null,null,null):Rt(u)?u=t.__k[i]=Tt(C,{children:u},null,null,null):u.constructor===void 0&&u.__b>0?u=t.__k[i]=Tt(u.type,u.props,u.key,u.ref?u.ref:null,u.__v):t.__k[i]=u,l=i+c,u.__=t,u.__b=t.__b+1,p=null,(s=u.__i=fn(u,r,l,m))!=-1&&(m--,(p=r[s])&&(p.__u|=2)),p==null||p.__v==null?(s==-1&&(o>d?c--:o<d&&c++),typeof u.type!="function"&&(u.__u|=4)):s!=l&&(s==l-1?c--:s==l+1?c++:(s>l?c--:c++,u.__u|=4))):t.__k[i]=null;if(m)for(i=0;i<d;i++)(p=r[i])!=null&&(2&p.__u)==0&&(p.__e==a&&(a=at(p)),Be(p,p));return a}function Oe(t,e,r){var a,o;if(typeof t.type=="function"){for(a=t.__k,o=0;a&&o<a.length;o++)a[o]&&(a[o].__=t,e=Oe(a[o],e,r));return e}t.__e!=e&&(e&&t.type&&!e.parentNode&&(e=at(t)),e=r.insertBefore(t.__e,e||null));do e=e&&e.nextSibling;while(e!=null&&e.nodeType==8);return e}function fn(t,e,r,a){var o,i,u,p=t.key,l=t.type,s=e[r],d=s!=null&&(2&s.__u)==0;if(s===null&&p==null||d&&p==s.key&&l==s.type)return r;if(a>(d?1:0)){for(o=r-1,i=r+1;o>=0||i<e.length;)if((s=e[u=o>=0?o--:i++])!=null&&(2&s.__u)==0&&p==s.key&&l==s.type)return u}return-1}function Te(t,e,r){e[0]=="-"?t.setProperty(e,r??""):t[e]=r==null?"":typeof r!="number"||ln.test(e)?r:r+"px"}function Dt(t,e,r,a,o){var i,u;t:if(e=="style")if(typeof r=="string")t.style.cssText=r;else{if(typeof a=="string"&&(t.style.cssText=a=""),a)for(e in a)r&&e in r||Te(t.style,e,"");if(r)for(e in r)a&&r[e]==a[e]||Te(t.style,e,r[e])}else if(e[0]=="o"&&e[1]=="n")i=e!=(e=e.replace(ke,"$1")),u=e.toLowerCase(),e=u in t||e=="onFocusOut"||e=="onFocusIn"?u.slice(2):e.slice(2),t.l||(t.l={}),t.l[e+i]=r,r?a?r[gt]=a[gt]:(r[gt]=te,t.addEventListener(e,i?Xt:Zt,i)):t.removeEventListener(e,i?Xt:Zt,i);else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{t[e]=r??"";break t}catch{}typeof r=="function"||(r==null||r===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&r==1?"":r))}}function Ae(t){return function(e){if(this.l){var r=this.l[e.type+t];if(e[Pt]==null)e[Pt]=te++;else if(e[Pt]<r[gt])return;return r(M.event?M.event(e):e)}}}function re(t,e,r,a,o,i,u,p,l,s){var d,m,c,y,b,g,I,_,f,x,nt,A,U,ft,q,ct,W=e.type;if(e.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),i=[p=e.__e=r.__e]),(d=M.__b)&&d(e);t:if(typeof W=="function"){m=u.length;try{if(f=e.props,x=W.prototype&&W.prototype.render,nt=(d=W.contextType)&&a[d.__c],A=d?nt?nt.props.value:d.__:a,r.__c?_=(c=e.__c=r.__c).__=c.__E:(x?e.__c=c=new W(f,A):(e.__c=c=new At(f,A),c.constructor=W,c.render=bn),nt&&nt.sub(c),c.state||(c.state={}),c.__n=a,y=c.__d=!0,c.__h=[],c._sb=[]),x&&c.__s==null&&(c.__s=c.state),x&&W.getDerivedStateFromProps!=null&&(c.__s==c.state&&(c.__s=z({},c.__s)),z(c.__s,W.getDerivedStateFromProps(f,c.__s))),b=c.props,g=c.state,c.__v=e,y)x&&W.getDerivedStateFromProps==null&&c.componentWillMount!=null&&c.componentWillMount(),x&&c.componentDidMount!=null&&c.__h.push(c.componentDidMount);else{if(x&&W.getDerivedStateFromProps==null&&f!==b&&c.componentWillReceiveProps!=null&&c.componentWillReceiveProps(f,A),e.__v==r.__v||!c.__e&&c.shouldComponentUpdate!=null&&c.shouldComponentUpdate(f,c.__s,A)===!1){e.__v!=r.__v&&(c.props=f,c.state=c.__s,c.__d=!1),e.__e=r.__e,e.__k=r.__k,e.__k.some(function(j){j&&(j.__=e)}),wt.push.apply(c.__h,c._sb),c._sb=[],c.__h.length&&u.push(c),p=at(r);break t}c.componentWillUpdate!=null&&c.componentWillUpdate(f,c.__s,A),x&&c.componentDidUpdate!=null&&c.__h.push(function(){c.componentDidUpdate(b,g,I)})}if(c.context=A,c.props=f,c.__P=t,c.__e=!1,U=M.__r,ft=0,x)c.state=c.__s,c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),wt.push.apply(c.__h,c._sb),c._sb=[];else do c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),c.state=c.__s;while(c.__d&&++ft<25);c.state=c.__s,c.getChildContext!=null&&(a=z(z({},a),c.getChildContext())),x&&!y&&c.getSnapshotBeforeUpdate!=null&&(I=c.getSnapshotBeforeUpdate(b,g)),q=d!=null&&d.type===C&&d.key==null?qe(d.props.children):d,p=Fe(t,Rt(q)?q:[q],e,r,a,o,i,u,p,l,s),c.base=e.__e,e.__u&=-161,c.__h.length&&u.push(c),_&&(c.__E=c.__=null)}catch(j){if(u.length=m,e.__v=null,l||i!=null){if(j.then){for(e.__u|=l?160:128;p&&p.nodeType==8&&p.nextSibling;)p=p.nextSibling;i!=null&&(i[i.indexOf(p)]=null),e.__e=p}else if(i!=null)for(ct=i.length;ct--;)ee(i[ct])}else e.__e=r.__e;e.__k==null&&(e.__k=r.__k||[]),j.then||Le(e),M.__e(j,e,r)}}else i==null&&e.__v==r.__v?(e.__k=r.__k,e.__e=r.__e):p=e.__e=gn(r.__e,e,r,a,o,i,u,l,s);return(d=M.diffed)&&d(e),128&e.__u?void 0:p}function Le(t){t&&(t.__c&&(t.__c.__e=!0),t.__k&&t.__k.some(Le))}function Ne(t,e,r){for(var a=0;a<r.length;a++)ne(r[a],r[++a],r[++a]);M.__c&&M.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(i){i.call(o)})}catch(i){M.__e(i,o.__v)}})}function qe(t){return typeof t!="object"||t==null||t.__b>0?t:Rt(t)?t.map(qe):t.constructor!==void 0?null:z({},t)}function gn(t,e,r,a,o,i,u,p,l){var s,d,m,c,y,b,g,I=r.props||vt,_=e.props,f=e.type;if(f=="svg"?o="http://www.w3.org/2000/svg":f=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),i!=null){for(s=0;s<i.length;s++)if((y=i[s])&&"setAttribute"in y==!!f&&(f?y.localName==f:y.nodeType==3)){t=y,i[s]=null;break}}if(t==null){if(f==null)return document.createTextNode(_);t=document.createElementNS(o,f,_.is&&_),p&&(M.__m&&M.__m(e,i),p=!1),i=null}if(f==null)I===_||p&&t.data==_||(t.data=_);else{if(i=f=="textarea"&&_.defaultValue!=null?null:i&&kt.call(t.childNodes),!p&&i!=null)for(I={},s=0;s<t.attributes.length;s++)I[(y=t.attributes[s]).name]=y.value;for(s in I)y=I[s],s=="dangerouslySetInnerHTML"?m=y:s=="children"||s in _||s=="value"&&"defaultValue"in _||s=="checked"&&"defaultChecked"in _||Dt(t,s,null,y,o);for(s in _)y=_[s],s=="children"?c=y:s=="dangerouslySetInnerHTML"?d=y:s=="value"?b=y:s=="checked"?g=y:p&&typeof y!="function"||I[s]===y||Dt(t,s,y,I[s],o);if(d)p||m&&(d.__html==m.__html||d.__html==t.innerHTML)||(t.innerHTML=d.__html),e.__k=[];else if(m&&(t.innerHTML=""),Fe(e.type=="template"?t.content:t,Rt(c)?c:[c],e,r,a,f=="foreignObject"?"http://www.w3.org/1999/xhtml":o,i,u,i?i[0]:r.__k&&at(r,0),p,l),i!=null)for(s=i.length;s--;)ee(i[s]);p&&f!="textarea"||(s="value",f=="progress"&&b==null?t.removeAttribute("value"):b!=null&&(b!==t[s]||f=="progress"&&!b||f=="option"&&b!=I[s])&&Dt(t,s,b,I[s],o),s="checked",g!=null&&g!=t[s]&&Dt(t,s,g,I[s],o))}return t}function ne(t,e,r){try{if(typeof t=="function"){var a=typeof t.__u=="function";a&&t.__u(),a&&e==null||(t.__u=t(e))}else t.current=e}catch(o){M.__e(o,r)}}function Be(t,e,r){var a,o;if(M.unmount&&M.unmount(t),(a=t.ref)&&(a.current&&a.current!=t.__e||ne(a,null,e)),(a=t.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(i){M.__e(i,e)}a.base=a.__P=a.__n=null}if(a=t.__k)for(o=0;o<a.length;o++)a[o]&&Be(a[o],e,r||typeof t.type!="function");r||ee(t.__e),t.__c=t.__=t.__e=void 0}function bn(t,e,r){return this.constructor(t,r)}function $e(t,e,r){var a,o,i,u;e==document&&(e=document.documentElement),M.__&&M.__(t,e),o=(a=typeof r=="function")?null:r&&r.__k||e.__k,i=[],u=[],re(e,t=(!a&&r||e).__k=dn(C,null,[t]),o||vt,vt,e.namespaceURI,!a&&r?[r]:o?null:e.firstChild?kt.call(e.childNodes):null,i,!a&&r?r:o?o.__e:e.firstChild,a,u),Ne(i,t,u),t.props.children=null}function Ue(t){function e(r){var a,o;return this.getChildContext||(a=new Set,(o={})[e.__c]=this,this.getChildContext=function(){return o},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(i){this.props.value!=i.value&&a.forEach(function(u){u.__e=!0,Jt(u)})},this.sub=function(i){a.add(i);var u=i.componentWillUnmount;i.componentWillUnmount=function(){a&&a.delete(i),u&&u.call(i)}}),r.children}return e.__c="__cC"+Re++,e.__=t,e.Provider=e.__l=(e.Consumer=function(r,a){return r.children(a)}).contextType=e,e}kt=wt.slice,M={__e:function(t,e,r,a){for(var o,i,u;e=e.__;)if((o=e.__c)&&!o.__)try{if((i=o.constructor)&&i.getDerivedStateFromError!=null&&(o.setState(i.getDerivedStateFromError(t)),u=o.__d),o.componentDidCatch!=null&&(o.componentDidCatch(t,a||{}),u=o.__d),u)return o.__E=o}catch(p){t=p}throw t}},ve=0,cn=function(t){return t!=null&&t.constructor===void 0},At.prototype.setState=function(t,e){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=z({},this.state),typeof t=="function"&&(t=t(z({},r),this.props)),t&&z(r,t),t!=null&&this.__v&&(e&&this._sb.push(e),Jt(this))},At.prototype.forceUpdate=function(t){this.__v&&(this.__e=!0,t&&this.__h.push(t),Jt(this))},At.prototype.render=C,tt=[],we=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Ee=function(t,e){return t.__v.__b-e.__v.__b},Et.__r=0,Yt=Math.random().toString(8),Pt="__d"+Yt,gt="__a"+Yt,ke=/(PointerCapture)$|Capture$/i,te=0,Zt=Ae(!1),Xt=Ae(!0),Re=0;var ot,w,ae,Ve,Ft=0,Ze=[],R=M,Ge=R.__b,He=R.__r,We=R.diffed,Ke=R.__c,je=R.unmount,ze=R.__;function bt(t,e){R.__h&&R.__h(w,t,Ft||e),Ft=0;var r=w.__H||(w.__H={__:[],__h:[]});return t>=r.__.length&&r.__.push({}),r.__[t]}function D(t){return Ft=1,Sn(tr,t)}function Sn(t,e,r){var a=bt(ot++,2);if(a.t=t,!a.__c&&(a.__=[r?r(e):tr(void 0,e),function(p){var l=a.__N?a.__N[0]:a.__[0],s=a.t(l,p);l!==s&&(a.__N=[s,a.__[1]],a.__c.setState({}))}],a.__c=w,!w.__f)){var o=function(p,l,s){if(!a.__c.__H)return!0;var d=!1,m=a.__c.props!==p;if(a.__c.__H.__.some(function(y){if(y.__N){d=!0;var b=y.__[0];y.__=y.__N,y.__N=void 0,b!==y.__[0]&&(m=!0)}}),i){var c=i.call(this,p,l,s);return d?c||m:c}return!d||m};w.__f=!0;var i=w.shouldComponentUpdate,u=w.componentWillUpdate;w.componentWillUpdate=function(p,l,s){if(this.__e){var d=i;i=void 0,o(p,l,s),i=d}u&&u.call(this,p,l,s)},w.shouldComponentUpdate=o}return a.__N||a.__}function Xe(t,e){var r=bt(ot++,3);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__H.__h.push(r))}function N(t,e){var r=bt(ot++,4);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__h.push(r))}function lt(t){return Ft=5,In(function(){return{current:t}},[])}function In(t,e){var r=bt(ot++,7);return ie(r.__H,e)&&(r.__=t(),r.__H=e,r.__h=t),r.__}function Je(t){var e=w.context[t.__c],r=bt(ot++,9);return r.c=t,e?(r.__==null&&(r.__=!0,e.sub(w)),e.props.value):t.__}function hn(){for(var t;t=Ze.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Qt),e.__h.some(oe),e.__h=[]}catch(r){e.__h=[],R.__e(r,t.__v)}}}R.__b=function(t){w=null,Ge&&Ge(t)},R.__=function(t,e){t&&e.__k&&e.__k.__m&&(t.__m=e.__k.__m),ze&&ze(t,e)},R.__r=function(t){He&&He(t),ot=0;var e=(w=t.__c).__H;e&&(ae===w?(e.__h=[],w.__h=[],e.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(e.__h.some(Qt),e.__h.some(oe),e.__h=[],ot=0)),ae=w},R.diffed=function(t){We&&We(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&(Ze.push(e)!==1&&Ve===R.requestAnimationFrame||((Ve=R.requestAnimationFrame)||_n)(hn)),e.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),ae=w=null},R.__c=function(t,e){e.some(function(r){try{r.__h.some(Qt),r.__h=r.__h.filter(function(a){return!a.__||oe(a)})}catch(a){e.some(function(o){o.__h&&(o.__h=[])}),e=[],R.__e(a,r.__v)}}),Ke&&Ke(t,e)},R.unmount=function(t){je&&je(t);var e,r=t.__c;r&&r.__H&&(r.__H.__.some(function(a){try{Qt(a)}catch(o){e=o}}),r.__H=void 0,e&&R.__e(e,r.__v))};var Ye=typeof requestAnimationFrame=="function";function _n(t){var e,r=function(){clearTimeout(a),Ye&&cancelAnimationFrame(e),setTimeout(t)},a=setTimeout(r,35);Ye&&(e=requestAnimationFrame(r))}function Qt(t){var e=w,r=t.__c;typeof r=="function"&&(t.__c=void 0,r()),w=e}function oe(t){var e=w;t.__c=t.__(),w=e}function ie(t,e){return!t||t.length!==e.length||e.some(function(r,a){return r!==t[a]})}function tr(t,e){return typeof e=="function"?e(t):e}var ue=new Map;function Ot(t){try{return ue.get(t)??localStorage.getItem(t)??""}catch{return""}}function Lt(t,e){try{e?localStorage.setItem(t,e):localStorage.removeItem(t),ue.delete(t)}catch{ue.set(t,e)}}var er="ratebook.key",rr="\\s*[!-~]*\\s*",it=()=>Ot(er),nr=t=>Lt(er,t.trim());async function ar(t,e={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});it()&&r.set("Authorization",`Bearer ${it()}`);for(let[i,u]of Object.entries(e.headers??{}))r.set(i,u);let a={method:"POST",headers:r,body:JSON.stringify(t),signal:e.signal},o=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return o.json().catch(()=>{throw new Error(`The server answered with HTTP status ${o.status}, and not in GraphQL.`)})}var Y=class t extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof t?r:new t([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}};function dt(t){let[,e,r]=t.extensions?.field??[];return e==="lines"&&typeof r=="number"?r:void 0}var Nt=new EventTarget;async function P(t,e,r){let a={query:t.toString(),variables:e},{data:o,errors:i}=await ar(a,{signal:r});if(o&&!i?.length)return o;let u=new Y(i??[{message:"The server's answer was empty."}]);throw u.has("UNAUTHENTICATED")&&!r?.aborted&&Nt.dispatchEvent(new Event("refused")),u}var xn=120;function E(t,e){let[r,a]=D(0),[o,i]=D({}),u=JSON.stringify([t,r]);Xe(()=>{let l=new AbortController,{signal:s}=l,m=setTimeout(async()=>{let c=await e(s).then(y=>({data:y}),y=>({failure:Y.of(y)}));s.aborted||i({asked:u,...c})},o.asked===void 0?0:xn);return()=>{clearTimeout(m),l.abort()}},[u]);let p=()=>a(l=>l+1);return{data:o.data,failure:o.failure,pending:o.asked!==u,retry:p}}var L=class extends String{__apiType;value;__meta__;constructor(e,r){super(e),this.value=e,this.__meta__=r}toString(){return this.value}},Ia=new L(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),ha=new L(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}
    `,{fragmentName:"Explained"}),_a=new L(`
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}
    `,{fragmentName:"Saved"}),or=new L(`
    query Catalog {
  role
  settings {
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
  }
}
    `),ir=new L(`
    query Search($text: String!) {
  byName: products(
    filter: {name: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bySku: products(
    filter: {sku: {match: $text}}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {name: {match: $text}}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),ur=new L(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    productGroup {
      name
      productType
      priceType
      pricePeriod
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),sr=new L(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime) {
  itemPrices(itemIds: [$id], from: $from, till: $till) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),pr=new L(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime) {
  bundleBreakdown(bundleId: $id, from: $from, till: $till) {
    items {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  chargedTime {
    from
    till
  }
  priceRuleValues {
    price {
      name
      value
      priceInCents
      adjustments {
        from
        till
        priceInCents
      }
    }
  }
}`),cr=new L(`
    query ConfiguredPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $from: DateTime, $till: DateTime) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    from: $from
    till: $till
  ) {
    basePriceInCents
    priceInCents
    options {
      name
      priceInCents
    }
  }
}
    `),qt=new L(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $from: DateTime, $till: DateTime) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    from: $from
    till: $till
  ) {
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        priceInCents
      }
    }
  }
}
    `),lr=new L(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime) {
  priceByLength(itemId: $id, lengths: $lengths, from: $from) {
    priceEachInCents
  }
}
    `),dr=new L(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!) {
  priceCalendar(itemId: $id, firstFrom: $firstFrom, days: $days, length: $length) {
    priceEachInCents
  }
}
    `),mr=new L(`
    query Findings {
  catalogFindings {
    kind
    subjectId
    subjectName
    description
    itemId
    chargeLengths
    quantities
    from
    till
  }
}
    `),Bt=new L(`
    query CalculateQuote($input: QuoteInput!) {
  calculateQuote(input: $input) {
    taxMode
    subtotalInCents
    discountInCents
    couponCode
    couponInCents
    netInCents
    totalInCents
    depositInCents
    payableInCents
    taxValues {
      name
      percentage
      taxInCents
    }
    lines {
      name
      quantity
      chargeLabel
      priceInCents
      options {
        name
        priceInCents
      }
      children {
        name
        quantity
      }
    }
  }
}
    `),yr=new L(`
    query SavedQuotes {
  quotes(page: {size: 10}) {
    nodes {
      ...Saved
    }
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),fr=new L(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...Saved
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    totalInCents
  }
}`),gr=new L(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);function F(t){return Date.parse(`${t.slice(0,19)}Z`)/1e3}function Z(t){return new Date(t*1e3).toISOString().slice(0,t%60===0?16:19)}function se(t){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(t)&&!Number.isNaN(F(t))}var br=t=>Math.floor(t/86400)*86400,St=t=>(new Date(t*1e3).getUTCDay()+6)%7;function Sr(t){let e=new Intl.DateTimeFormat("en-US",{timeZone:t}).formatToParts(new Date),r=a=>Number(e.find(o=>o.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var It=(t,e)=>`${t} ${e}${t===1?"":"s"}`;function X(t){return[[Math.floor(t/86400),"day"],[Math.floor(t%86400/3600),"hour"],[Math.floor(t%3600/60),"minute"],[t%60,"second"]].filter(([a])=>a>0).map(([a,o])=>It(a,o)).join(" ")||"0 days"}var pe=2;function ht(t,e){return`${BigInt(t)}e-${e}`}function _t(t,e){return(2n*(BigInt(t)*10n**BigInt(pe))+BigInt(e))/(2n*BigInt(e))}function Ir({locale:t,currency:e,currencyDecimals:r}){let a=c=>{let y={minimumFractionDigits:r,maximumFractionDigits:r};return new Intl.NumberFormat(t,{style:"currency",currency:e,...y,...c})},o=a({}),i=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+pe}),p=a({trailingZeroDisplay:"stripIfInteger"}),l=new Intl.NumberFormat(t,{maximumFractionDigits:6}),s=c=>{let y=new Intl.DateTimeFormat(t,{...c,timeZone:"UTC",calendar:"gregory"});return b=>y.format(1e3*(typeof b=="string"?F(b):b))},d={weekday:"short",day:"numeric",month:"short"},m={hour:"2-digit",minute:"2-digit"};return{money:c=>o.format(ht(c,r)),moneyIn:(c,y)=>a({currency:c}).format(ht(y,r)),signedMoney:c=>i.format(ht(c,r)),shortMoney:c=>p.format(ht(c,r)),fineMoney:c=>u.format(ht(c,r+pe)),number:c=>l.format(c),date:s({...d,year:"numeric"}),dateTime:s({...d,...m}),fullDateTime:s({...d,year:"numeric",...m}),dayOfMonth:s({day:"numeric",month:"short"}),dayOfWeek:s({weekday:"short",day:"numeric"}),weekdayLetter:s({weekday:"narrow"}),month:s({month:"long"}),clock:s(m)}}async function hr(t){let{settings:e,role:r}=await P(or,{},t);return{...e,role:r,staff:r!=="STOREFRONT",format:Ir(e)}}var ce=Ue(void 0),h=()=>Je(ce);var Cn={from:"pickup",firstFrom:"pickup",till:"return",length:"rental length",lengths:"rental length",days:"calendar",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",match:"search",lines:"quote",customerName:"customer's name",customerReference:"reference",note:"note",discountPercentage:"discount",couponCode:"coupon code",validUntil:"\u201CValid until\u201D date"},Mn=/^(is|was|has|must|cannot|makes|asks) /,de=t=>t.charAt(0).toUpperCase()+t.slice(1),le=t=>de(t).replace(/[^.?!]$/,"$&.");function $t({message:t,extensions:e}){let r=e?.field?.findLast(i=>typeof i=="string");if(!r)return le(t);let a=Cn[r],o=t.replace(/^[\w.[\]]+: /,"").replace(/^must be after from$/,"must be after the pickup");return Mn.test(o)?le(`the ${a??"request"} ${o}`):le(a?`${a}: ${o}`:o)}var Dn=0;function n(t,e,r,a,o,i){e||(e={});var u,p,l=e;if("ref"in l)for(p in l={},e)p=="ref"?u=e[p]:l[p]=e[p];var s={type:t,props:l,key:r,ref:u,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--Dn,__i:-1,__u:0,__source:o,__self:i};if(typeof t=="function"&&(u=t.defaultProps))for(p in u)l[p]===void 0&&(l[p]=u[p]);return M.vnode&&M.vnode(s),s}function Q({answer:t,children:e}){let{data:r,failure:a,pending:o,retry:i}=t;return n("div",{class:"answer","aria-busy":o,children:[a&&n(me,{failure:a,onRetry:i}),r!==void 0&&e(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function me({failure:t,onRetry:e}){let r=t.problems.some(({extensions:o})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(o?.code)),a=new Set(t.problems.map($t));return n(ut,{children:[[...a].map(o=>n("p",{children:o})),r&&e&&n("button",{class:"button",onClick:e,children:"Try again"})]})}function ut({children:t}){return n("div",{class:"alert",role:"alert",children:t})}function B({title:t,children:e}){return n("div",{class:"empty",children:[n("strong",{children:t}),n("p",{children:e})]})}function O({title:t,aside:e,children:r}){return n("section",{class:"card","aria-label":t,children:[n("header",{children:[n("h2",{children:t}),e]}),r]})}function et({title:t,children:e}){let r=lt(null);return N(()=>{document.title=`${t} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[t]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:t}),n("p",{children:e})]})}function H({label:t,children:e}){return n("label",{class:"field",children:[n("span",{children:t}),e]})}function mt({on:t,onChange:e,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:t,onChange:a=>e(a.currentTarget.checked)}),r]})}function V({label:t,amount:e,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:t}),n("td",{class:"amount",children:e})]})}var Pn=["price","plot","calendar","findings","quote"],_r=["item","from","till","quantity","options","span","rules","bare","case","year","saved"];function ye(){let[t,e]=location.hash.split("?"),r=new URLSearchParams(e),a=_r.filter(o=>r.has(o));return{view:Pn.find(o=>t===`#/${o}`)??"price",params:Object.fromEntries(a.map(o=>[o,r.get(o)]))}}function T(t,e={}){let r=_r.flatMap(o=>e[o]===void 0?[]:[[o,e[o]]]),a=new URLSearchParams(r).toString().replaceAll("%3A",":").replaceAll("%2C",",");return a?`#/${t}?${a}`:`#/${t}`}function $(t){let{view:e,params:r}=ye();history.replaceState(null,"",T(e,{...r,...t})),dispatchEvent(new Event("hashchange"))}function xr(){let[t,e]=D(ye);return N(()=>{let r=()=>e(ye());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),t}function J(t=""){return t.split(",").flatMap(e=>/^[1-9]\d{0,9}$/.test(e)?[Number(e)]:[])}var Cr={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper"};function Tn(t,e){switch(t.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return T("plot",{item:e,case:t.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return T("plot",{item:e,case:t.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return T("price",{item:e,quantity:t.quantities[0]?.toString(),options:t.subjectId});case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[r,a]=[t.from,t.till].map(o=>o?Z(F(o)):void 0);return T("price",{item:e,from:r,till:a})}}}function Mr(){return n("main",{class:"page",children:[n(et,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),h().staff?n(An,{}):n(B,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}function An(){let t=E(null,e=>P(mr,{},e));return n(Q,{answer:t,children:({catalogFindings:e})=>e.length===0?n(B,{title:"No mistakes found",children:["Structures, rules, run sizes and options were checked for all ",Object.keys(Cr).length," kinds."]}):n("ul",{class:"findings",children:e.map(r=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:Cr[r.kind]}),n("h2",{children:r.subjectName}),n("p",{children:r.description})]}),r.itemId?n("a",{class:"button",href:Tn(r,r.itemId),children:"Show the case"}):n("span",{class:"note",children:"No product uses it yet"})]}))})})}function Ut(t){let e=[],r;for(let a=t.length-1;a>=0;a--){let o=t[a];if((!r||o.y<r.y)&&(r=o),o.y===r.y)continue;e[0]?.after!==o.x&&e.unshift({after:0,first:o,last:o,dearest:o,cheaper:r});let i=e[0];i.after=t[a-1]?.x??0,i.first=o,o.y>i.dearest.y&&(i.dearest=o)}return e}var xt=t=>[...new Set(t)].sort((e,r)=>e-r);function Dr(t){let e=1;for(let r=0;t>5*e;r++)e=r%3===1?e/2*5:e*2;return Array.from({length:Math.max(1,Math.ceil(t/e))+1},(r,a)=>a*e)}function Vt(){let[t,e]=D(null),[r,a]=D(0);return N(()=>{if(!t)return;let o=()=>a(t.clientWidth),i=new ResizeObserver(o);return o(),i.observe(t),()=>i.disconnect()},[t]),[e,r]}var Gt=300,st={top:26,right:18,bottom:28},fe=6.8;function Ct({title:t,points:e,shape:r,ticks:a,marks:o=[],flagged:i=[],start:u,xText:p,yText:l,yTickText:s}){let[d,m]=Vt(),[c,y]=D(),b=Dr(Math.max(...e.map(({y:S})=>S))),g=14+fe*Math.max(...b.map(S=>s(S).length)),[I,_]=[m-st.right,Gt-st.bottom],[f,x]=[e[0].x,e.at(-1).x],nt=S=>r==="steps"?S/x:x===f?.5:.04+.92*Math.log(S/f)/Math.log(x/f),A=S=>g+nt(S)*(I-g),U=S=>_-S/b.at(-1)*(_-st.top),ft=S=>e.reduce((v,G)=>S(G)<S(v)?G:v),q=ft(({x:S})=>Math.abs(S-(c??u))),ct=S=>{let v=S.clientX-S.currentTarget.getBoundingClientRect().left;y(ft(({x:G})=>Math.abs(A(G)-v)).x)},W=S=>{let v=e.length,G={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-v,End:v}[S.key];G&&(S.preventDefault(),y(e[Math.min(Math.max(e.indexOf(q)+G,0),v-1)].x))},j=S=>{let v=0;return S.filter(({x:G,text:jt})=>{let zt=jt.length*fe/2,De=A(G)-zt>v&&A(G)+zt<m+fe;return De&&(v=A(G)+zt+8),De})},Ce=r==="steps"?g:A(f),sn=e.map(({x:S,y:v})=>r==="steps"?`V${U(v)}H${A(S)}`:`L${A(S)},${U(v)}`),Me=`M${Ce},${U(e[0].y)}${sn.join("")}`,pn=r==="dots"?e:e.filter(S=>o.some(({x:v})=>v===S.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:l(q.y)})," ",p(q.x)]}),n("div",{ref:d,class:"plot",style:{height:Gt},role:"slider",tabIndex:0,"aria-label":t,"aria-valuemin":f,"aria-valuemax":x,"aria-valuenow":q.x,"aria-valuetext":`${l(q.y)} ${p(q.x)}`,onPointerMove:ct,onPointerDown:ct,onKeyDown:W,children:m>g+st.right&&n("svg",{width:m,height:Gt,"aria-hidden":"true",children:[i.map(S=>{let[v,G]=r==="steps"?[S.after,S.last.x]:[S.first.x,S.cheaper.x],jt={width:Math.max(A(G)-A(v),2),height:_-st.top};return n("rect",{class:"flagged",x:A(v),y:st.top,...jt})}),b.map(S=>n(C,{children:[n("line",{class:"rule",x1:g,x2:I,y1:U(S),y2:U(S)}),n("text",{x:g-8,y:U(S)+4,"text-anchor":"end",children:s(S)})]})),j(a).map(({x:S,text:v})=>n("text",{x:A(S),y:Gt-8,"text-anchor":"middle",children:v})),o.map(({x:S})=>n("line",{class:"mark",x1:A(S),x2:A(S),y1:st.top-6,y2:_})),j(o).map(({x:S,text:v})=>n("text",{class:"mark-name",x:A(S),y:12,"text-anchor":"middle",children:v})),n("path",{class:"area",d:`${Me}V${_}H${Ce}Z`}),n("path",{class:"line",d:Me}),pn.map(({x:S,y:v})=>n("circle",{class:"dot",cx:A(S),cy:U(v),r:3.5})),n("line",{class:"cursor",x1:A(q.x),x2:A(q.x),y1:U(q.y),y2:_}),n("circle",{class:"cursor",cx:A(q.x),cy:U(q.y),r:5.5})]})})]})}var ge=5;function Ht({title:t,points:e,flagged:r,caseAt:a,xText:o}){let{format:i}=h(),u=({x:l,y:s})=>`${i.money(s)} for ${o(l)}`,p=e.filter(({x:l})=>a.includes(l));return n(C,{children:[p.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[p.map(u).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":t,children:[n("h3",{children:t}),r.slice(0,ge).map(({dearest:l,cheaper:s})=>n("p",{children:[u(l),", but only ",u(s),"."]})),r.length>ge&&n("p",{children:["The plot shades ",r.length-ge," more."]})]})]})}var Tr=3660,Pr=366,be=new Map([[2,"2 days"],[14,"2 weeks"],[42,"6 weeks"],[120,"4 months"],[366,"1 year"]]),Ar=(t,e)=>Array.from({length:Math.floor(e/t)},(r,a)=>(a+1)*t);function vn(t){let e=Math.ceil(1.1*Math.max(...t)/86400);return[...be.keys()].find(r=>r>=e)??Math.min(e,Tr)}async function wn(t,e,r,a){let o=[];for(let i=0;i<e.length;i+=Pr){let u=e.slice(i,i+Pr),{priceByLength:p}=await P(lr,{id:t,lengths:u,from:r},a);o.push(...p.map((l,s)=>({x:u[s],y:l.priceEachInCents})))}return o}function vr({item:t,order:e,params:r}){let{format:a}=h(),o=J(r.case),i=F(e.till)-F(e.from),u=t.tiles.map(g=>g.length),p=vn(o.length>0?o:[i,...u]),l=Math.min(J(r.span)[0]??p,Tr),s=r.rules?e.from:void 0,d=l<=14?3600:86400*Math.ceil(l/366),m=u.flatMap(g=>[g,g+3600]),c=xt([...Ar(d,l*86400),...m,...o,i]).filter(g=>g<=l*86400),y=E([c,s],g=>wn(t.id,c,s,g)),b=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:xt([...be.keys(),p]).map(g=>n("button",{"aria-pressed":g===l,onClick:()=>$({span:String(g)}),children:be.get(g)??`${g} days`}))});return n(O,{title:"Price by rental length",aside:b,children:[n(mt,{on:s!==void 0,onChange:g=>$({rules:g?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(e.from)]}),n(Q,{answer:y,children:g=>n(En,{item:t,points:g,caseAt:o,start:o[0]??i})}),n("p",{class:"note",children:["The price of one without options, at steps of ",X(d)," and at each tile."]})]})}function En({item:t,points:e,caseAt:r,start:a}){let{format:o}=h(),i=e.at(-1).x,u=Ut(e),p=[6*3600,86400,7*86400,30*86400].find(d=>i/d<=18)??365*86400,l=Ar(p,i).map(d=>({x:d,text:p<86400?`${d/3600} h`:`${d/86400} d`})),s=t.tiles.flatMap(({name:d,length:m})=>{let c=e.find(({x:y})=>y===m);return c?[{...c,text:d}]:[]});return n(C,{children:[n(Ct,{title:"Price against rental length",shape:"steps",points:e,ticks:l,flagged:u,start:a,marks:s,xText:d=>`for ${X(d)}`,yText:o.money,yTickText:o.shortMoney}),n(Ht,{title:"Longer is cheaper",points:e,flagged:u,caseAt:r,xText:X}),s.length>0&&n("table",{class:"grid","aria-label":"Tiles",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Tile"}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:s.map(({x:d,y:m,text:c})=>n("tr",{children:[n("th",{scope:"row",children:c}),n("td",{children:X(d)}),n("td",{class:"amount",children:o.money(m)})]}))})]})]})}var pt=1e9,kn=4;function wr(t,e,r){let a=Sr(r),o=a+((kn-St(a)+7)%7||7)*86400+10*3600,i=e.options?.split(",");return{from:e.from??Z(o),till:e.till??Z(o+4*86400),quantity:e.quantity??String(t.firstQuantity),optionIds:t.optionGroups.flatMap(u=>Rn(u,i))}}function Rn(t,e){let r=t.options.map(i=>i.id),a=r.filter(i=>e?.includes(i));return a.length===0&&(e===void 0||t.maxChoices===1)?r.slice(0,t.minChoices):a}function Se(t){let[e]=t.includes(",")?[]:J(t);return e!==void 0&&e<=pt?e:void 0}function Er(t,{from:e,till:r,optionIds:a,...o}){let i=Se(o.quantity);return i?t.dated?!se(e)||!se(r)?"Enter a date and a time for both the pickup and the return.":F(r)<=F(e)?"The return must be after the pickup.":{id:t.id,quantity:i,optionIds:a,from:e,till:r}:{id:t.id,quantity:i,optionIds:a}:"Enter a quantity: a whole number from 1 to a billion."}var Qn=500,kr={factor:10,least:1e3},Fn=[1,2,3,4,5,6,7,8].flatMap(t=>[1,2,5].map(e=>e*10**t));function On({quantity:t,endQuantity:e}){let r=e??Math.min(Math.max(kr.factor*t,kr.least),pt);return[r,...Fn.filter(a=>a>t&&a<r)]}async function Rr(t,e,r,a){let o={id:t.id,optionIds:r?[]:t.optionIds},{runSizes:i}=(await P(qt,o,a)).configurator,u=i.flatMap(({quantity:m,priceInCents:c})=>c===null?[]:[{x:m,y:c}]),p=new Set(i.map(({quantity:m})=>m)),l=[...e,...i.flatMap(On)].filter(m=>!p.has(m)),s=xt(l.slice(0,Qn));return{points:[...u,...await Qr(t,s,r,a)].sort((m,c)=>m.x-c.x),unavailable:i.filter(({priceInCents:m})=>m===null)}}async function Qr(t,e,r,a){if(e.length===0)return[];let o=e.map(i=>({itemId:t.id,optionIds:t.optionIds,quantity:i}));try{let{calculateQuote:i}=await P(Bt,{input:{lines:o}},a);return i.lines.map(({quantity:u,priceInCents:p,options:l})=>({x:u,y:r?l.reduce((s,d)=>s-d.priceInCents,p):p}))}catch(i){let u=Y.of(i).problems.map(dt),p=e.filter((l,s)=>!u.includes(s));if(p.length===e.length)throw i;return Qr(t,p,r,a)}}function Fr({item:t,order:e,params:r}){let{format:a}=h(),o=J(r.case),i=r.bare!==void 0,u=E([e,o,i],l=>Rr(e,[e.quantity,...o],i,l)),p=t.optionGroups.length>0&&n(mt,{on:!i,onChange:l=>$({bare:l?void 0:"1"}),children:"Include the chosen options"});return n(O,{title:"Price by quantity",aside:p,children:n(Q,{answer:u,children:({points:l,unavailable:s})=>n(C,{children:[l.length===0?n(B,{title:"No quantity has a price",children:"Choose other options, or give the product run sizes."}):n(Ln,{points:l,caseAt:o,start:o[0]??e.quantity,params:r}),s.map(({quantity:d,reason:m})=>n("p",{class:"note",children:[a.number(d)," is not available: ",m]}))]})})})}function Ln(t){let{points:e,caseAt:r,start:a,params:o}=t,{format:i}=h(),u=Ut(e),p=d=>`${i.number(d)} ${d===1?"piece":"pieces"}`,l=e.filter(({x:d},m)=>d<10||e[m+1]?.x!==d+1),s={shape:"dots",start:a,ticks:l.map(({x:d})=>({x:d,text:i.number(d)}))};return n(C,{children:[n("div",{class:"plots",children:[n(Ct,{...s,title:"Total against quantity",points:e,flagged:u,xText:d=>`in all for ${p(d)}`,yText:i.money,yTickText:i.shortMoney}),n(Ct,{...s,title:"Price per piece against quantity",points:e.map(({x:d,y:m})=>({x:d,y:Number(_t(m,d))})),xText:d=>`a piece for ${p(d)}`,yText:i.fineMoney,yTickText:i.fineMoney})]}),n(Ht,{title:"More is cheaper",points:e,flagged:u,caseAt:r,xText:p}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:e.map(({x:d,y:m})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:T("price",{...o,quantity:String(d)}),children:i.number(d)})}),n("td",{class:"amount",children:i.fineMoney(_t(m,d))}),n("td",{class:"amount",children:i.money(m)})]}))})]})]})}var Or=6,Nn={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Mt=(t,e)=>Date.UTC(t,e)/1e3;function Lr({order:t,params:e}){let{format:r}=h(),a=F(t.from),o=F(t.till)-a,[i]=J(e.year).filter(y=>y>=1e3&&y<3e3),u=i??Number(t.from.slice(0,4)),p=Mt(u,0)+a-br(a),l=(Mt(u,12)-Mt(u,0))/86400,s={id:t.id,firstFrom:Z(p),days:l,length:o},d=E(s,async y=>{let{priceCalendar:b}=await P(dr,s,y);return{year:u,days:b.map((g,I)=>({pickup:p+I*86400,cents:g.priceEachInCents}))}}),m=y=>T("price",{...e,year:void 0,from:Z(y),till:Z(y+o)});return n(O,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>$({year:String(u-1)}),children:"\u2039"}),n("strong",{children:u}),n("button",{class:"button","aria-label":"Next year",onClick:()=>$({year:String(u+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",X(o),", picked up at ",r.clock(a),". Choose a day to see why."]}),n(Q,{answer:d,children:y=>n(Bn,{...y,chosen:a,linkTo:m},y.year)})]})}function qn(t){let e=[...new Set(t.map(({cents:a})=>a))].sort((a,o)=>a-o),r=Math.min(Or,e.length);return Array.from({length:r},(a,o)=>{let i=e[Math.floor(o*e.length/r)],u=e[Math.floor((o+1)*e.length/r)-1],p=r===1?0:Math.round(o*(Or-1)/(r-1));return{low:i,high:u,shade:p,days:t.filter(({cents:l})=>l>=i&&l<=u).length}})}function Bn(t){let{year:e,days:r,chosen:a,linkTo:o}=t,{format:i}=h(),[u,p]=D(a),l=r.find(({pickup:b})=>b===u)??r[0],s=qn(r),d=b=>{let g=Nn[b.key];if(!g)return;b.preventDefault();let I=[...b.currentTarget.querySelectorAll("a")];I[I.indexOf(b.target)+g]?.focus()},m=(b,g)=>{let I=`${i.date(b.pickup)}: ${i.money(b.cents)}`;return n("a",{href:o(b.pickup),class:`heat-${s.find(({high:_})=>b.cents<=_).shade}`,style:g===0?{gridColumnStart:St(b.pickup)+1}:void 0,title:I,"aria-label":I,"aria-current":b.pickup===a?"date":void 0,tabIndex:b===l?0:-1,onFocus:()=>p(b.pickup),onPointerEnter:()=>p(b.pickup),children:g+1})},c=r[0].pickup-St(r[0].pickup)*86400,y=Array.from({length:7},(b,g)=>i.weekdayLetter(c+g*86400));return n(C,{children:[n("p",{class:"readout pinned",children:[n("strong",{children:i.money(l.cents)})," ",i.date(l.pickup)]}),n("ul",{class:"legend","aria-label":"Prices",children:s.map(({low:b,high:g,shade:I,days:_})=>n("li",{title:It(_,"day"),children:[n("i",{class:`heat-${I}`})," ",i.money(b),g>b&&` \u2013 ${i.money(g)}`]}))}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(b,g)=>{let[I,_]=[Mt(e,g),Mt(e,g+1)];return n("div",{children:[n("h3",{children:i.month(I)}),n("div",{class:"month",children:[y.map(f=>n("span",{"aria-hidden":"true",children:f})),r.filter(({pickup:f})=>f>=I&&f<_).map(m)]})]})})})]})}async function Nr(t,e,r){let{product:a,bundle:o}=await P(ur,{id:t},r);if(o){let m=[`Bundle of ${It(o.bundleItems.length,"item")}`];return{id:t,name:o.name,kind:"bundle",dated:!0,facts:m,firstQuantity:1,tiles:[],optionGroups:[]}}if(!a)return null;let{name:i,sku:u,productGroup:p}=a,l=p.priceType==="RUN_SIZE",s=l?a.quantityPrices.map(m=>m.startQty):[],d=p.priceType==="STRUCTURE"||p.priceType==="PRIVATE_STRUCTURE";return{id:t,name:i,kind:l?"run":"product",dated:!l&&p.productType!=="SALES_ITEM",facts:[u??"",p.name===i?"":p.name,$n(a,e)].filter(Boolean),firstQuantity:s.length>0?Math.min(...s):1,tiles:d&&p.priceStructure?.priceTiles||[],optionGroups:p.optionGroups}}function $n({basePriceInCents:t,productGroup:e},r){let a=r.money(t);switch(e.priceType){case"NONE":return"Free";case"FIXED":return`Fixed price of ${a}`;case"SIMPLE":return`${a} per ${e.pricePeriod.toLowerCase()}`;case"STRUCTURE":return`Base price ${a}, by ${e.priceStructure?.name??"a price structure"}`;case"PRIVATE_STRUCTURE":return`Base price ${a}, by its own tiles`;case"RUN_SIZE":return"Priced by run size"}}var Un=12;function qr({item:t,fields:e,order:r}){let{format:a,timeZone:o}=h(),i=E(r,async l=>{let s=t.kind==="run"||t.optionGroups.length>0;return r&&s?(await P(qt,r,l)).configurator:void 0}),u=i.data?.runSizes??[],p=l=>({value:e[l],onInput:s=>$({[l]:s.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:l=>l.preventDefault(),children:[n("div",{class:"fields",children:[t.dated&&n(C,{children:[n(H,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("from")})}),n(H,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("till")})})]}),n(H,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:pt,...p("quantity")})}),t.dated&&n("p",{class:"note",children:["Times in ",o.replaceAll("_"," ")]}),u.length>0&&u.length<=Un&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:l})=>n("button",{type:"button",class:"chip","aria-pressed":l===r?.quantity,onClick:()=>$({quantity:String(l)}),children:a.number(l)}))})]}),t.optionGroups.length>0&&n("div",{class:"option-groups",children:t.optionGroups.map(l=>n(Vn,{group:l,chosen:e.optionIds,offers:i.data},l.id))})]})}function Vn({group:t,chosen:e,offers:r}){let{format:a}=h(),{minChoices:o,maxChoices:i}=t,u=(s,d)=>{let m=i===1?t.options.map(y=>y.id):[s],c=e.filter(y=>!m.includes(y));$({options:(d?[...c,s]:c).join()})},p=s=>{let d=r?.optionGroups.flatMap(({options:m})=>m).find(({option:m})=>m.id===s);return d?.available===!1?"not available":d?.priceInCents?a.signedMoney(d.priceInCents):""},l=o===i?`choose ${o}`:`choose ${o} to ${i}`;return n("fieldset",{children:[n("legend",{children:[t.name," ",n("small",{children:o>0?l:i>1?`up to ${i}`:"optional"})]}),n("div",{class:"chips",children:t.options.map(({id:s,name:d})=>n("label",{class:"chip",children:[n("input",{type:o===1&&i===1?"radio":"checkbox",name:t.id,checked:e.includes(s),onChange:m=>u(s,m.currentTarget.checked)}),d," ",n("small",{children:p(s)})]}))})]})}var Br="ratebook.quote.v1",$r="ratebook:draft",Ie={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:""};function Wt(){try{let t={...Ie,...JSON.parse(Ot(Br))};return Array.isArray(t.lines)?t:Ie}catch{return Ie}}function Ur(t){Lt(Br,t),dispatchEvent(new Event($r))}function rt(t){let e=crypto.getRandomValues(new Uint32Array(4)).join("-");Ur(JSON.stringify({...Wt(),...t,idempotencyKey:e}))}var Vr=()=>Ur("");function Gr(t,e){rt({lines:[...Wt().lines,{...e,name:t,quantity:String(e.quantity)}]})}function Kt(){let[t,e]=D(Wt);return N(()=>{let r=new AbortController;for(let a of[$r,"storage"])addEventListener(a,()=>e(Wt()),{signal:r.signal});return()=>r.abort()},[]),t}var yt=t=>t.trim()||void 0;function he(t,e){let r=t.lines.map(({id:o,quantity:i,optionIds:u,from:p,till:l})=>({itemId:o,quantity:Se(i)??0,optionIds:u.length>0?u:void 0,from:p,till:l})),a=e&&{discountPercentage:yt(t.discountPercentage),taxExempt:t.taxExempt};return{lines:r,couponCode:yt(t.couponCode),...a}}function Hr(t){return{...he(t,!0),customerName:yt(t.customerName),customerReference:yt(t.customerReference),note:yt(t.note),validUntil:yt(t.validUntil)}}var _e=t=>({from:F(t.from),till:F(t.till)});function Wr(t,e){if(!t.from||!t.till)return[];let r=_e({from:t.from,till:t.till}),a=[],o=r.from,i=p=>{p>o&&a.push({kind:"free",from:o,till:p})};for(let p of t.chargedTime.map(_e))i(p.from),a.push({kind:"charged",...p}),o=p.till;i(r.till);let u=(t.priceRuleValues?.price??[]).map(p=>{let l=p.priceInCents<0||p.value?.startsWith("-")?"discounted":"surcharged",s=p.adjustments.map(d=>({kind:l,..._e(d),cents:d.priceInCents}));return{name:p.name,cents:p.priceInCents,stretches:s}});return[{name:e,stretches:a},...u]}var xe={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Gn=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(t=>t*86400)],Kr=64;function jr({parts:t,named:e}){let{format:r}=h(),[a,o]=Vt(),i=t.flatMap(f=>Wr(f,e?f.item.name:"Rental time")),u=i.flatMap(f=>f.stretches),{from:p,till:l}=t[0]??{};if(!p||!l||u.length===0)return null;let s=u.reduce((f,{from:x})=>Math.min(f,x),F(p)),d=u.reduce((f,{till:x})=>Math.max(f,x),F(l)),m=f=>`${100*f/(d-s)}%`,c=Gn.find(f=>(d-s)/f*Kr<=o)??1/0,y=[];for(let f=Math.ceil(s/c)*c;f<d;f+=c)y.push(f);let b=f=>f%86400!==0?r.clock(f):c<=2*86400?r.dayOfWeek(f):r.dayOfMonth(f),g=({from:f,till:x})=>`${r.dateTime(f)} \u2013 ${r.dateTime(x)}`,I=Object.entries(xe).filter(([f])=>u.some(x=>x.kind===f)),_=n("ul",{class:"legend",children:I.map(([f,x])=>n("li",{children:[n("i",{class:f})," ",x]}))});return n(O,{title:"Timeline",aside:_,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(f=>n(C,{children:[n("div",{class:f.cents===void 0?"lane-name":"lane-name rule",children:[f.name," ",f.cents!==void 0&&n("small",{children:r.signedMoney(f.cents)})]}),n("div",{class:"lane",children:[f.stretches.map(x=>n("span",{class:x.kind,title:`${xe[x.kind]}: ${g(x)}`,style:{left:m(x.from-s),width:m(x.till-x.from)}})),y.map(x=>n("i",{style:{left:m(x-s)}}))]})]})),n("div",{class:"axis",ref:a,children:y.filter(f=>(d-f)/(d-s)*o>Kr*.7).map(f=>n("span",{style:{left:m(f-s)},children:b(f)}))})]}),n(Hn,{lanes:i,period:g})]})}function Hn({lanes:t,period:e}){let{format:r}=h();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:t.flatMap(({name:a,stretches:o})=>o.map(i=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",xe[i.kind].toLowerCase()]}),n("td",{children:e(i)}),n("td",{class:"amount",children:i.cents===void 0?X(i.till-i.from):r.signedMoney(i.cents)})]})))})})]})}async function Wn(t,e,r){let a={id:e.id,from:e.from,till:e.till},o=async()=>(await P(sr,a,r)).itemPrices.nodes[0];if(t.kind==="bundle"){let[d,{bundleBreakdown:m}]=await Promise.all([o(),P(pr,a,r)]),c=BigInt(d.priceEachInCents)*BigInt(e.quantity);return{order:e,each:d,parts:m.items,base:c,options:[],total:c}}let[i,{configuredPrice:u}]=await Promise.all([t.kind==="run"?void 0:o(),P(cr,e,r)]),{basePriceInCents:p,options:l,priceInCents:s}=u;return{order:e,each:i,parts:i?[i]:[],base:p,options:l,total:s}}function zr({item:t,order:e}){let r=E(e,a=>Wn(t,e,a));return n(C,{children:[n(Q,{answer:r,children:a=>n("div",{class:"price-view",children:[n(Kn,{item:t,price:a,current:!r.pending}),n(jn,{price:a}),t.kind!=="run"&&n(zn,{item:t,parts:a.parts}),t.dated&&n(jr,{parts:a.parts,named:t.kind==="bundle"})]})}),r.failure&&n(Yn,{failure:r.failure})]})}function Kn({item:t,price:e,current:r}){let{format:a,taxMode:o}=h(),{order:i,each:u,total:p}=e,[l,s]=D(),d=()=>{Gr(t.name,i),s(i)},m=u?u.chargeLabel:`${a.fineMoney(_t(p,i.quantity))} a piece`;return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",o==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:a.money(p)}),n("p",{children:[m,`quantity ${a.number(i.quantity)}`].filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:d,children:"Add to quote"}),n("span",{"aria-live":"polite",children:l===i&&n("a",{href:T("quote"),children:"Added. Open the quote"})})]})]})}function jn({price:{order:t,each:e,base:r,options:a,total:o}}){let{format:i}=h(),u=i.number(t.quantity),p=e?.explanation.findIndex(l=>l.amountInCents!==0);return n(O,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e?.explanation.map(({description:l,amountInCents:s},d)=>n(V,{label:l,kind:s===0?"quiet":s<0?"down":void 0,amount:s===0?"":d===p?i.money(s):i.signedMoney(s)})),e&&(t.quantity>1||a.length>0)&&n(V,{kind:"subtotal",label:"Price of one",amount:i.money(e.priceEachInCents)}),e&&t.quantity>1&&n(V,{label:`${u} \xD7 ${i.money(e.priceEachInCents)}`,amount:i.money(r)}),!e&&n(V,{label:`A run of ${u}`,amount:i.money(r)}),a.map(({name:l,priceInCents:s})=>n(V,{label:l,amount:i.signedMoney(s)})),n(V,{kind:"grand",label:"Total",amount:i.money(o)})]})})})}function zn({item:t,parts:e}){let r=new Map;for(let a of e)for(let o of a.skippedRules){let i=JSON.stringify(o);r.set(i,{...o,parts:[...r.get(i)?.parts??[],a.item.name]})}return n(O,{title:"Rules that did not apply",children:[r.size===0&&n("p",{class:"note",children:"No rule was skipped."}),n("ul",{class:"skipped",children:[...r.values()].map(a=>n("li",{children:[n("strong",{children:a.name})," ",a.description,t.kind==="bundle"&&n("small",{children:a.parts.join(", ")})]}))})]})}function Yn({failure:t}){let{format:e}=h(),r=t.problems.find(a=>a.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions",children:[r?.below,r?.above].map(a=>a&&n("button",{class:"button",onClick:()=>$({quantity:String(a)}),children:["Price ",e.number(a)," instead"]}))})}function Yr({id:t,route:e}){let{format:r}=h(),a=E(t,u=>Nr(t,r,u)),{from:o,till:i}=e.params;return n(C,{children:[n("a",{class:"back",href:T(e.view,{from:o,till:i}),children:"\u2190 All products and bundles"}),n(Q,{answer:a,children:u=>u?n(Xn,{item:u,route:e}):n(B,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function Zn(t){let e=[["price","Price"]];return t.kind==="run"&&e.push(["plot","By quantity"]),t.dated&&e.push(["plot","By length"],["calendar","Calendar"]),e}function Xn({item:t,route:e}){let{params:r}=e,a=wr(t,r,h().timeZone),o=Er(t,a),i=Zn(t),u=i.some(([l])=>l===e.view)?e.view:"price";N(()=>{let l=r.from===void 0||r.till===void 0;t.dated&&l&&$({from:a.from,till:a.till})},[r]);let p=()=>typeof o=="string"?n(ut,{children:o}):u==="price"?n(zr,{item:t,order:o}):u==="calendar"?n(Lr,{order:o,params:r}):t.kind==="run"?n(Fr,{item:t,order:o,params:r}):n(vr,{item:t,order:o,params:r});return n(C,{children:[n(et,{title:t.name,children:t.facts.join(" \xB7 ")}),n(qr,{item:t,fields:a,order:typeof o=="string"?void 0:o}),n("nav",{class:"tabs","aria-label":"Views",children:i.map(([l,s])=>n("a",{href:T(l,r),"aria-current":l===u?"page":void 0,children:s}))}),p()]})}function Zr({lines:t,answer:e}){let{format:r}=h(),a=e.data?.lines.length===t.length?e.data.lines:[],o=e.pending?[]:e.failure?.problems??[],i=(l,s)=>{let{id:d,name:m,quantity:c,optionIds:y,from:b,till:g}=l,I=a[s],_=[b&&g&&`${r.fullDateTime(b)} \u2013 ${r.fullDateTime(g)}`,I?.chargeLabel,...I?.options.map(f=>f.name)??[],...I?.children.map(f=>`${r.number(f.quantity)} \xD7 ${f.name}`)??[]];return n("li",{children:[n("div",{children:[n("a",{href:T("price",{item:d,quantity:c,options:y.join(),from:b,till:g}),children:m}),n("small",{children:_.filter(Boolean).join(" \xB7 ")}),o.filter(f=>dt(f)===s).map(f=>n("p",{class:"problem",children:$t(f)}))]}),n("input",{type:"number",min:1,max:pt,"aria-label":`Quantity of ${m}`,value:c,onInput:f=>rt({lines:t.with(s,{...l,quantity:f.currentTarget.value})})}),n("span",{class:"amount","aria-busy":e.pending,children:I&&r.money(I.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${m}`,onClick:()=>rt({lines:t.toSpliced(s,1)}),children:"\xD7"})]})},{from:u,till:p}=t.findLast(l=>l.from)??{};return n(O,{title:"Lines",aside:n("a",{href:T("price",{from:u,till:p}),children:"Add another"}),children:n("ul",{class:"lines",children:t.map(i)})})}var Xr={target:"_blank",rel:"noreferrer"};function Jr({id:t}){let{format:e}=h(),r=E(t,a=>P(fr,{id:t},a));return n(Q,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:e.moneyIn(a.calculation.currency,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...Xr,children:"Open the document"})})]}):n(B,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function tn({newest:t}){let{format:e}=h(),r=E(t,a=>P(yr,{},a));return n(O,{title:"Latest saved quotes",children:n(Q,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:o,documentPath:i,customerName:u,createdAt:p,status:l,calculation:s})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:i,...Xr,children:["Quote ",o]})}),n("td",{children:u}),n("td",{class:"wide-only",children:e.date(p)}),n("td",{children:n("span",{class:`badge ${l.toLowerCase()}`,children:de(l.toLowerCase())})}),n("td",{class:"amount",children:e.moneyIn(s.currency,s.totalInCents)})]}))})]})})})}function rn({draft:t}){let{staff:e}=h(),r=a=>({value:t[a],onInput:o=>rt({[a]:o.currentTarget.value})});return e?n(O,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(H,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(H,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(H,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(en,{code:t.couponCode}),n(H,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(mt,{on:t.taxExempt,onChange:a=>rt({taxExempt:a}),children:"Exempt from tax"})]}),n(H,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n(O,{title:"Terms",children:n(en,{code:t.couponCode})})}function en({code:t}){let[e,r]=D(),a=o=>{rt({couponCode:o}),r(void 0)};return n(H,{label:"Coupon code",children:n("input",{maxLength:200,value:e??t,onInput:o=>r(o.currentTarget.value),onChange:o=>a(o.currentTarget.value)})})}function nn({savedId:t}){let{staff:e}=h(),r=Kt();return n("main",{class:"page stack",children:[n(et,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&e&&n(Jr,{id:t},t),r.lines.length>0&&n(Jn,{draft:r}),r.lines.length===0&&!t&&n(B,{title:"Nothing in this quote yet",children:[n("a",{href:T("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),e&&n(tn,{newest:t})]})}function Jn({draft:t}){let e=he(t,h().staff),r=E(e,async o=>(await P(Bt,{input:e},o)).calculateQuote),a=r.failure?.problems.every(o=>dt(o)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(Zr,{lines:t.lines,answer:r}),n(rn,{draft:t})]}),n(O,{title:"Totals",children:[a?n(ut,{children:"Correct or remove the marked lines to see the totals."}):n(Q,{answer:r,children:o=>n(ta,{calculation:o})}),n(ea,{draft:t,priced:!r.pending&&!r.failure})]})]})}function ta({calculation:t}){let{format:e}=h(),r=(a,o)=>o!==0&&n(V,{kind:"down",label:a,amount:e.money(-o)});return n("table",{class:"sum",children:n("tbody",{children:[n(V,{label:"Subtotal",amount:e.money(t.subtotalInCents)}),r("Discount",t.discountInCents),r(`Coupon ${t.couponCode}`,t.couponInCents),t.netInCents!==t.subtotalInCents&&n(V,{kind:"subtotal",label:"Without tax",amount:e.money(t.netInCents)}),t.taxValues.map(({name:a,percentage:o,taxInCents:i})=>n(V,{label:`${a} (${e.number(o)}%)`,amount:e.money(i)})),n(V,{kind:"grand",label:"Total",amount:e.money(t.totalInCents)}),t.depositInCents!==0&&n(C,{children:[n(V,{kind:"quiet",label:"Refundable deposit",amount:e.money(t.depositInCents)}),n(V,{kind:"subtotal",label:"To pay",amount:e.money(t.payableInCents)})]})]})})}function ea({draft:t,priced:e}){let{staff:r}=h(),{idempotencyKey:a}=t,[o,i]=D(!1),[u,p]=D(),l=async()=>{i(!0),p(void 0);try{let{createQuote:s}=await P(gr,{input:Hr(t),idempotencyKey:a});location.hash=T("quote",{saved:s.id}),Vr()}catch(s){p({idempotencyKey:a,failure:Y.of(s)}),i(!1)}};return r?n(C,{children:[u?.idempotencyKey===a&&n(me,{failure:u.failure}),n("button",{class:"button primary",disabled:!e||o,onClick:l,children:o?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function an(t){let{refused:e,onKey:r,onCancel:a}=t,o=lt(null);return N(()=>o.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:u=>{u.preventDefault(),r(o.current.value)},children:[n(et,{title:e?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),e&&it()&&n(ut,{children:"The server refused that key. It may be mistyped or revoked."}),n(H,{label:"API key",children:n("input",{ref:o,type:"password",required:!0,pattern:rr,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),it()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!e&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function ra(t,e){let{byName:r,bySku:a,bundles:o}=await P(ir,{text:t},e),u=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(p=>[p.id,p])).values()].map(({id:p,name:l,sku:s,productGroup:d})=>{let m=[s,d.name!==l&&d.name];return{id:p,name:l,detail:m.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:o.nodes.map(p=>({...p,detail:""}))}];return{text:t,sections:u.filter(({items:p})=>p.length>0),more:[r,a,o].some(p=>p.totalCount>p.nodes.length)}}function on({route:t}){let[e,r]=D(""),a=E(e.trim(),d=>ra(e.trim(),d)),o=lt(null),i=()=>[...o.current.querySelectorAll("input, li a")];N(()=>{let d=m=>{m.key!=="/"||m.target.matches("input, textarea, select")||(m.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",d),()=>removeEventListener("keydown",d)},[]);let u=d=>{let m={ArrowDown:1,ArrowUp:-1}[d.key];m&&(d.preventDefault(),i()[i().indexOf(d.target)+m]?.focus())},{item:p,from:l,till:s}=t.params;return n("aside",{class:"search",ref:o,"aria-label":"Catalog",onKeyDown:u,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:e,onInput:d=>r(d.currentTarget.value)}),!e&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(Q,{answer:a,children:({text:d,sections:m,more:c})=>n(C,{children:[m.map(({title:y,items:b})=>n("section",{children:[n("h2",{children:y}),n("ul",{children:b.map(({id:g,name:I,detail:_})=>n("li",{children:n("a",{href:T(t.view,{item:g,from:l,till:s}),"aria-current":g===p||void 0,children:[I," ",n("small",{children:_})]})},g))})]},y)),c&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),m.length===0&&n(na,{text:d})]})})]})}function na({text:t}){return t?n(B,{title:`Nothing matches \u201C${t}\u201D`,children:"Try a part of the name, or the SKU."}):n(B,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function un(){let[t,e]=D(0);return n(aa,{onKey:a=>{nr(a),e(o=>o+1)}},t)}function aa({onKey:t}){let e=xr(),r=E(null,hr),[a,o]=D(!1),[i,u]=D(!1);N(()=>{let l=()=>o(!0);return Nt.addEventListener("refused",l),()=>Nt.removeEventListener("refused",l)},[]),N(()=>u(!1),[e]);let p=it()&&!a?r.data?.role.toLowerCase():void 0;return n(C,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(oa,{route:e,role:p,onKeyButton:()=>u(!i)}),a||i?n(an,{refused:a,onKey:t,onCancel:()=>u(!1)}):n(Q,{answer:r,children:l=>n(ce.Provider,{value:l,children:n(ia,{route:e})})})]})}function oa({route:t,role:e,onKeyButton:r}){let{lines:a}=Kt(),o=t.view==="findings"||t.view==="quote"?t.view:"price",i=u=>({class:"bar-link",href:T(u),"aria-current":u===o?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:T("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...i("price"),children:"Prices"}),n("a",{...i("findings"),children:"Findings"}),n("a",{...i("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:e?`Key: ${e}`:"API key"})]})]})}function ia({route:t}){let{item:e,saved:r}=t.params;return t.view==="findings"?n(Mr,{}):t.view==="quote"?n(nn,{savedId:r}):n("div",{class:e?"workspace has-item":"workspace",children:[n(on,{route:t}),n("main",{children:e?n(Yr,{id:e,route:t},e):n(ua,{})})]})}function ua(){return N(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(B,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:T("findings"),children:"likely pricing mistakes"}),"."]})]})}$e(n(un,{}),document.getElementById("app"));})();
