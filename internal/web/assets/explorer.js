/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Et,M,ve,pn,tt,Te,Ae,we,Yt,Pt,gt,ke,te,Zt,Xt,Ee,At={},wt=[],cn=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,Rt=Array.isArray;function z(t,e){for(var r in e)t[r]=e[r];return t}function ee(t){t&&t.parentNode&&t.parentNode.removeChild(t)}function ln(t,e,r){var a,i,o,u={};for(o in e)o=="key"?a=e[o]:o=="ref"?i=e[o]:u[o]=e[o];if(arguments.length>2&&(u.children=arguments.length>3?Et.call(arguments,2):r),typeof t=="function"&&t.defaultProps!=null)for(o in t.defaultProps)u[o]===void 0&&(u[o]=t.defaultProps[o]);return Dt(t,u,a,i,null)}function Dt(t,e,r,a,i){var o={type:t,props:e,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:i??++ve,__i:-1,__u:0};return i==null&&M.vnode!=null&&M.vnode(o),o}function C(t){return t.children}function vt(t,e){this.props=t,this.context=e}function at(t,e){if(e==null)return t.__?at(t.__,t.__i+1):null;for(var r;e<t.__k.length;e++)if((r=t.__k[e])!=null&&r.__e!=null)return r.__e;return typeof t.type=="function"?at(t):null}function dn(t){if(t.__P&&t.__d){var e=t.__v,r=e.__e,a=[],i=[],o=z({},e);o.__v=e.__v+1,M.vnode&&M.vnode(o),re(t.__P,o,e,t.__n,t.__P.namespaceURI,32&e.__u?[r]:null,a,r??at(e),!!(32&e.__u),i),o.__v=e.__v,o.__.__k[o.__i]=o,Le(a,o,i),e.__e=e.__=null,o.__e!=r&&Re(o)}}function Re(t){if((t=t.__)!=null&&t.__c!=null)return t.__e=t.__c.base=null,t.__k.some(function(e){if(e!=null&&e.__e!=null)return t.__e=t.__c.base=e.__e}),Re(t)}function Jt(t){(!t.__d&&(t.__d=!0)&&tt.push(t)&&!kt.__r++||Te!=M.debounceRendering)&&((Te=M.debounceRendering)||Ae)(kt)}function kt(){try{for(var t,e=1;tt.length;)tt.length>e&&tt.sort(we),t=tt.shift(),e=tt.length,dn(t)}finally{tt.length=kt.__r=0}}function Qe(t,e,r,a,i,o,u,p,l,s,d){var m,c,y,b,g,I,_=a&&a.__k||wt,f=e.length;for(l=mn(r,e,_,l,f),m=0;m<f;m++)(y=r.__k[m])!=null&&(c=y.__i!=-1&&_[y.__i]||At,y.__i=m,I=re(t,y,c,i,o,u,p,l,s,d),b=y.__e,y.ref&&c.ref!=y.ref&&(c.ref&&ne(c.ref,null,y),d.push(y.ref,y.__c||b,y)),g==null&&b!=null&&(g=b),4&y.__u?(l=Fe(y,l,t),c.__e&&(c.__e=null)):typeof y.type=="function"&&I!==void 0?l=I:b&&(l=b.nextSibling),y.__u&=-7);return r.__e=g,l}function mn(t,e,r,a,i){var o,u,p,l,s,d=r.length,m=d,c=0;for(t.__k=new Array(i),o=0;o<i;o++)(u=e[o])!=null&&typeof u!="boolean"&&typeof u!="function"?(typeof u=="string"||typeof u=="number"||typeof u=="bigint"||u.constructor==String?u=t.__k[o]=Dt(null,u,null,null,null):Rt(u)?u=t.__k[o]=Dt(C,{children:u},null,null,null):u.constructor===void 0&&u.__b>0?u=t.__k[o]=Dt(u.type,u.props,u.key,u.ref?u.ref:null,u.__v):t.__k[o]=u,l=o+c,u.__=t,u.__b=t.__b+1,p=null,(s=u.__i=yn(u,r,l,m))!=-1&&(m--,(p=r[s])&&(p.__u|=2)),p==null||p.__v==null?(s==-1&&(i>d?c--:i<d&&c++),typeof u.type!="function"&&(u.__u|=4)):s!=l&&(s==l-1?c--:s==l+1?c++:(s>l?c--:c++,u.__u|=4))):t.__k[o]=null;if(m)for(o=0;o<d;o++)(p=r[o])!=null&&(2&p.__u)==0&&(p.__e==a&&(a=at(p)),qe(p,p));return a}function Fe(t,e,r){var a,i;if(typeof t.type=="function"){for(a=t.__k,i=0;a&&i<a.length;i++)a[i]&&(a[i].__=t,e=Fe(a[i],e,r));return e}t.__e!=e&&(e&&t.type&&!e.parentNode&&(e=at(t)),e=r.insertBefore(t.__e,e||null));do e=e&&e.nextSibling;while(e!=null&&e.nodeType==8);return e}function yn(t,e,r,a){var i,o,u,p=t.key,l=t.type,s=e[r],d=s!=null&&(2&s.__u)==0;if(s===null&&p==null||d&&p==s.key&&l==s.type)return r;if(a>(d?1:0)){for(i=r-1,o=r+1;i>=0||o<e.length;)if((s=e[u=i>=0?i--:o++])!=null&&(2&s.__u)==0&&p==s.key&&l==s.type)return u}return-1}function Pe(t,e,r){e[0]=="-"?t.setProperty(e,r??""):t[e]=r==null?"":typeof r!="number"||cn.test(e)?r:r+"px"}function Tt(t,e,r,a,i){var o,u;t:if(e=="style")if(typeof r=="string")t.style.cssText=r;else{if(typeof a=="string"&&(t.style.cssText=a=""),a)for(e in a)r&&e in r||Pe(t.style,e,"");if(r)for(e in r)a&&r[e]==a[e]||Pe(t.style,e,r[e])}else if(e[0]=="o"&&e[1]=="n")o=e!=(e=e.replace(ke,"$1")),u=e.toLowerCase(),e=u in t||e=="onFocusOut"||e=="onFocusIn"?u.slice(2):e.slice(2),t.l||(t.l={}),t.l[e+o]=r,r?a?r[gt]=a[gt]:(r[gt]=te,t.addEventListener(e,o?Xt:Zt,o)):t.removeEventListener(e,o?Xt:Zt,o);else{if(i=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{t[e]=r??"";break t}catch{}typeof r=="function"||(r==null||r===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&r==1?"":r))}}function De(t){return function(e){if(this.l){var r=this.l[e.type+t];if(e[Pt]==null)e[Pt]=te++;else if(e[Pt]<r[gt])return;return r(M.event?M.event(e):e)}}}function re(t,e,r,a,i,o,u,p,l,s){var d,m,c,y,b,g,I,_,f,x,nt,v,U,ft,q,ct,W=e.type;if(e.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),o=[p=e.__e=r.__e]),(d=M.__b)&&d(e);t:if(typeof W=="function"){m=u.length;try{if(f=e.props,x=W.prototype&&W.prototype.render,nt=(d=W.contextType)&&a[d.__c],v=d?nt?nt.props.value:d.__:a,r.__c?_=(c=e.__c=r.__c).__=c.__E:(x?e.__c=c=new W(f,v):(e.__c=c=new vt(f,v),c.constructor=W,c.render=gn),nt&&nt.sub(c),c.state||(c.state={}),c.__n=a,y=c.__d=!0,c.__h=[],c._sb=[]),x&&c.__s==null&&(c.__s=c.state),x&&W.getDerivedStateFromProps!=null&&(c.__s==c.state&&(c.__s=z({},c.__s)),z(c.__s,W.getDerivedStateFromProps(f,c.__s))),b=c.props,g=c.state,c.__v=e,y)x&&W.getDerivedStateFromProps==null&&c.componentWillMount!=null&&c.componentWillMount(),x&&c.componentDidMount!=null&&c.__h.push(c.componentDidMount);else{if(x&&W.getDerivedStateFromProps==null&&f!==b&&c.componentWillReceiveProps!=null&&c.componentWillReceiveProps(f,v),e.__v==r.__v||!c.__e&&c.shouldComponentUpdate!=null&&c.shouldComponentUpdate(f,c.__s,v)===!1){e.__v!=r.__v&&(c.props=f,c.state=c.__s,c.__d=!1),e.__e=r.__e,e.__k=r.__k,e.__k.some(function(j){j&&(j.__=e)}),wt.push.apply(c.__h,c._sb),c._sb=[],c.__h.length&&u.push(c),p=at(r);break t}c.componentWillUpdate!=null&&c.componentWillUpdate(f,c.__s,v),x&&c.componentDidUpdate!=null&&c.__h.push(function(){c.componentDidUpdate(b,g,I)})}if(c.context=v,c.props=f,c.__P=t,c.__e=!1,U=M.__r,ft=0,x)c.state=c.__s,c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),wt.push.apply(c.__h,c._sb),c._sb=[];else do c.__d=!1,U&&U(e),d=c.render(c.props,c.state,c.context),c.state=c.__s;while(c.__d&&++ft<25);c.state=c.__s,c.getChildContext!=null&&(a=z(z({},a),c.getChildContext())),x&&!y&&c.getSnapshotBeforeUpdate!=null&&(I=c.getSnapshotBeforeUpdate(b,g)),q=d!=null&&d.type===C&&d.key==null?Ne(d.props.children):d,p=Qe(t,Rt(q)?q:[q],e,r,a,i,o,u,p,l,s),c.base=e.__e,e.__u&=-161,c.__h.length&&u.push(c),_&&(c.__E=c.__=null)}catch(j){if(u.length=m,e.__v=null,l||o!=null){if(j.then){for(e.__u|=l?160:128;p&&p.nodeType==8&&p.nextSibling;)p=p.nextSibling;o!=null&&(o[o.indexOf(p)]=null),e.__e=p}else if(o!=null)for(ct=o.length;ct--;)ee(o[ct])}else e.__e=r.__e;e.__k==null&&(e.__k=r.__k||[]),j.then||Oe(e),M.__e(j,e,r)}}else o==null&&e.__v==r.__v?(e.__k=r.__k,e.__e=r.__e):p=e.__e=fn(r.__e,e,r,a,i,o,u,l,s);return(d=M.diffed)&&d(e),128&e.__u?void 0:p}function Oe(t){t&&(t.__c&&(t.__c.__e=!0),t.__k&&t.__k.some(Oe))}function Le(t,e,r){for(var a=0;a<r.length;a++)ne(r[a],r[++a],r[++a]);M.__c&&M.__c(e,t),t.some(function(i){try{t=i.__h,i.__h=[],t.some(function(o){o.call(i)})}catch(o){M.__e(o,i.__v)}})}function Ne(t){return typeof t!="object"||t==null||t.__b>0?t:Rt(t)?t.map(Ne):t.constructor!==void 0?null:z({},t)}function fn(t,e,r,a,i,o,u,p,l){var s,d,m,c,y,b,g,I=r.props||At,_=e.props,f=e.type;if(f=="svg"?i="http://www.w3.org/2000/svg":f=="math"?i="http://www.w3.org/1998/Math/MathML":i||(i="http://www.w3.org/1999/xhtml"),o!=null){for(s=0;s<o.length;s++)if((y=o[s])&&"setAttribute"in y==!!f&&(f?y.localName==f:y.nodeType==3)){t=y,o[s]=null;break}}if(t==null){if(f==null)return document.createTextNode(_);t=document.createElementNS(i,f,_.is&&_),p&&(M.__m&&M.__m(e,o),p=!1),o=null}if(f==null)I===_||p&&t.data==_||(t.data=_);else{if(o=f=="textarea"&&_.defaultValue!=null?null:o&&Et.call(t.childNodes),!p&&o!=null)for(I={},s=0;s<t.attributes.length;s++)I[(y=t.attributes[s]).name]=y.value;for(s in I)y=I[s],s=="dangerouslySetInnerHTML"?m=y:s=="children"||s in _||s=="value"&&"defaultValue"in _||s=="checked"&&"defaultChecked"in _||Tt(t,s,null,y,i);for(s in _)y=_[s],s=="children"?c=y:s=="dangerouslySetInnerHTML"?d=y:s=="value"?b=y:s=="checked"?g=y:p&&typeof y!="function"||I[s]===y||Tt(t,s,y,I[s],i);if(d)p||m&&(d.__html==m.__html||d.__html==t.innerHTML)||(t.innerHTML=d.__html),e.__k=[];else if(m&&(t.innerHTML=""),Qe(e.type=="template"?t.content:t,Rt(c)?c:[c],e,r,a,f=="foreignObject"?"http://www.w3.org/1999/xhtml":i,o,u,o?o[0]:r.__k&&at(r,0),p,l),o!=null)for(s=o.length;s--;)ee(o[s]);p&&f!="textarea"||(s="value",f=="progress"&&b==null?t.removeAttribute("value"):b!=null&&(b!==t[s]||f=="progress"&&!b||f=="option"&&b!=I[s])&&Tt(t,s,b,I[s],i),s="checked",g!=null&&g!=t[s]&&Tt(t,s,g,I[s],i))}return t}function ne(t,e,r){try{if(typeof t=="function"){var a=typeof t.__u=="function";a&&t.__u(),a&&e==null||(t.__u=t(e))}else t.current=e}catch(i){M.__e(i,r)}}function qe(t,e,r){var a,i;if(M.unmount&&M.unmount(t),(a=t.ref)&&(a.current&&a.current!=t.__e||ne(a,null,e)),(a=t.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(o){M.__e(o,e)}a.base=a.__P=a.__n=null}if(a=t.__k)for(i=0;i<a.length;i++)a[i]&&qe(a[i],e,r||typeof t.type!="function");r||ee(t.__e),t.__c=t.__=t.__e=void 0}function gn(t,e,r){return this.constructor(t,r)}function Be(t,e,r){var a,i,o,u;e==document&&(e=document.documentElement),M.__&&M.__(t,e),i=(a=typeof r=="function")?null:r&&r.__k||e.__k,o=[],u=[],re(e,t=(!a&&r||e).__k=ln(C,null,[t]),i||At,At,e.namespaceURI,!a&&r?[r]:i?null:e.firstChild?Et.call(e.childNodes):null,o,!a&&r?r:i?i.__e:e.firstChild,a,u),Le(o,t,u),t.props.children=null}function $e(t){function e(r){var a,i;return this.getChildContext||(a=new Set,(i={})[e.__c]=this,this.getChildContext=function(){return i},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(o){this.props.value!=o.value&&a.forEach(function(u){u.__e=!0,Jt(u)})},this.sub=function(o){a.add(o);var u=o.componentWillUnmount;o.componentWillUnmount=function(){a&&a.delete(o),u&&u.call(o)}}),r.children}return e.__c="__cC"+Ee++,e.__=t,e.Provider=e.__l=(e.Consumer=function(r,a){return r.children(a)}).contextType=e,e}Et=wt.slice,M={__e:function(t,e,r,a){for(var i,o,u;e=e.__;)if((i=e.__c)&&!i.__)try{if((o=i.constructor)&&o.getDerivedStateFromError!=null&&(i.setState(o.getDerivedStateFromError(t)),u=i.__d),i.componentDidCatch!=null&&(i.componentDidCatch(t,a||{}),u=i.__d),u)return i.__E=i}catch(p){t=p}throw t}},ve=0,pn=function(t){return t!=null&&t.constructor===void 0},vt.prototype.setState=function(t,e){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=z({},this.state),typeof t=="function"&&(t=t(z({},r),this.props)),t&&z(r,t),t!=null&&this.__v&&(e&&this._sb.push(e),Jt(this))},vt.prototype.forceUpdate=function(t){this.__v&&(this.__e=!0,t&&this.__h.push(t),Jt(this))},vt.prototype.render=C,tt=[],Ae=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,we=function(t,e){return t.__v.__b-e.__v.__b},kt.__r=0,Yt=Math.random().toString(8),Pt="__d"+Yt,gt="__a"+Yt,ke=/(PointerCapture)$|Capture$/i,te=0,Zt=De(!1),Xt=De(!0),Ee=0;var ot,w,ae,Ue,Ft=0,Ye=[],R=M,Ve=R.__b,Ge=R.__r,He=R.diffed,We=R.__c,Ke=R.unmount,je=R.__;function bt(t,e){R.__h&&R.__h(w,t,Ft||e),Ft=0;var r=w.__H||(w.__H={__:[],__h:[]});return t>=r.__.length&&r.__.push({}),r.__[t]}function T(t){return Ft=1,bn(Je,t)}function bn(t,e,r){var a=bt(ot++,2);if(a.t=t,!a.__c&&(a.__=[r?r(e):Je(void 0,e),function(p){var l=a.__N?a.__N[0]:a.__[0],s=a.t(l,p);l!==s&&(a.__N=[s,a.__[1]],a.__c.setState({}))}],a.__c=w,!w.__f)){var i=function(p,l,s){if(!a.__c.__H)return!0;var d=!1,m=a.__c.props!==p;if(a.__c.__H.__.some(function(y){if(y.__N){d=!0;var b=y.__[0];y.__=y.__N,y.__N=void 0,b!==y.__[0]&&(m=!0)}}),o){var c=o.call(this,p,l,s);return d?c||m:c}return!d||m};w.__f=!0;var o=w.shouldComponentUpdate,u=w.componentWillUpdate;w.componentWillUpdate=function(p,l,s){if(this.__e){var d=o;o=void 0,i(p,l,s),o=d}u&&u.call(this,p,l,s)},w.shouldComponentUpdate=i}return a.__N||a.__}function Ze(t,e){var r=bt(ot++,3);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__H.__h.push(r))}function N(t,e){var r=bt(ot++,4);!R.__s&&ie(r.__H,e)&&(r.__=t,r.u=e,w.__h.push(r))}function lt(t){return Ft=5,Sn(function(){return{current:t}},[])}function Sn(t,e){var r=bt(ot++,7);return ie(r.__H,e)&&(r.__=t(),r.__H=e,r.__h=t),r.__}function Xe(t){var e=w.context[t.__c],r=bt(ot++,9);return r.c=t,e?(r.__==null&&(r.__=!0,e.sub(w)),e.props.value):t.__}function In(){for(var t;t=Ye.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Qt),e.__h.some(oe),e.__h=[]}catch(r){e.__h=[],R.__e(r,t.__v)}}}R.__b=function(t){w=null,Ve&&Ve(t)},R.__=function(t,e){t&&e.__k&&e.__k.__m&&(t.__m=e.__k.__m),je&&je(t,e)},R.__r=function(t){Ge&&Ge(t),ot=0;var e=(w=t.__c).__H;e&&(ae===w?(e.__h=[],w.__h=[],e.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(e.__h.some(Qt),e.__h.some(oe),e.__h=[],ot=0)),ae=w},R.diffed=function(t){He&&He(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&(Ye.push(e)!==1&&Ue===R.requestAnimationFrame||((Ue=R.requestAnimationFrame)||hn)(In)),e.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),ae=w=null},R.__c=function(t,e){e.some(function(r){try{r.__h.some(Qt),r.__h=r.__h.filter(function(a){return!a.__||oe(a)})}catch(a){e.some(function(i){i.__h&&(i.__h=[])}),e=[],R.__e(a,r.__v)}}),We&&We(t,e)},R.unmount=function(t){Ke&&Ke(t);var e,r=t.__c;r&&r.__H&&(r.__H.__.some(function(a){try{Qt(a)}catch(i){e=i}}),r.__H=void 0,e&&R.__e(e,r.__v))};var ze=typeof requestAnimationFrame=="function";function hn(t){var e,r=function(){clearTimeout(a),ze&&cancelAnimationFrame(e),setTimeout(t)},a=setTimeout(r,35);ze&&(e=requestAnimationFrame(r))}function Qt(t){var e=w,r=t.__c;typeof r=="function"&&(t.__c=void 0,r()),w=e}function oe(t){var e=w;t.__c=t.__(),w=e}function ie(t,e){return!t||t.length!==e.length||e.some(function(r,a){return r!==t[a]})}function Je(t,e){return typeof e=="function"?e(t):e}var ue=new Map;function Ot(t){try{return ue.get(t)??localStorage.getItem(t)??""}catch{return""}}function Lt(t,e){try{e?localStorage.setItem(t,e):localStorage.removeItem(t),ue.delete(t)}catch{ue.set(t,e)}}var tr="ratebook.key",er="\\s*[!-~]*\\s*",it=()=>Ot(tr),rr=t=>Lt(tr,t.trim());async function nr(t,e={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});it()&&r.set("Authorization",`Bearer ${it()}`);for(let[o,u]of Object.entries(e.headers??{}))r.set(o,u);let a={method:"POST",headers:r,body:JSON.stringify(t),signal:e.signal},i=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return i.json().catch(()=>{throw new Error(`The server answered with HTTP status ${i.status}, and not in GraphQL.`)})}var Y=class t extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof t?r:new t([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}};function dt(t){let[,e,r]=t.extensions?.field??[];return e==="lines"&&typeof r=="number"?r:void 0}var Nt=new EventTarget;async function P(t,e,r){let a={query:t.toString(),variables:e},{data:i,errors:o}=await nr(a,{signal:r});if(i&&!o?.length)return i;let u=new Y(o??[{message:"The server's answer was empty."}]);throw u.has("UNAUTHENTICATED")&&!r?.aborted&&Nt.dispatchEvent(new Event("refused")),u}var _n=120;function k(t,e){let[r,a]=T(0),[i,o]=T({}),u=JSON.stringify([t,r]);Ze(()=>{let l=new AbortController,{signal:s}=l,m=setTimeout(async()=>{let c=await e(s).then(y=>({data:y}),y=>({failure:Y.of(y)}));s.aborted||o({asked:u,...c})},i.asked===void 0?0:_n);return()=>{clearTimeout(m),l.abort()}},[u]);let p=()=>a(l=>l+1);return{data:i.data,failure:i.failure,pending:i.asked!==u,retry:p}}var L=class extends String{__apiType;value;__meta__;constructor(e,r){super(e),this.value=e,this.__meta__=r}toString(){return this.value}},ba=new L(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),Sa=new L(`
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
    `,{fragmentName:"Explained"}),Ia=new L(`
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
    `,{fragmentName:"Saved"}),ar=new L(`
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
    `),or=new L(`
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
}`),ir=new L(`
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
    `),ur=new L(`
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
}`),sr=new L(`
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
}`),pr=new L(`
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
    `),cr=new L(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime) {
  priceByLength(itemId: $id, lengths: $lengths, from: $from) {
    priceEachInCents
  }
}
    `),lr=new L(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!) {
  priceCalendar(itemId: $id, firstFrom: $firstFrom, days: $days, length: $length) {
    priceEachInCents
  }
}
    `),dr=new L(`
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
    `),mr=new L(`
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
}`),yr=new L(`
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
}`),fr=new L(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);function F(t){return Date.parse(`${t.slice(0,19)}Z`)/1e3}function Z(t){return new Date(t*1e3).toISOString().slice(0,t%60===0?16:19)}function se(t){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(t)&&!Number.isNaN(F(t))}var gr=t=>Math.floor(t/86400)*86400,St=t=>(new Date(t*1e3).getUTCDay()+6)%7;function br(t){let e=new Intl.DateTimeFormat("en-US",{timeZone:t}).formatToParts(new Date),r=a=>Number(e.find(i=>i.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var It=(t,e)=>`${t} ${e}${t===1?"":"s"}`;function X(t){return[[Math.floor(t/86400),"day"],[Math.floor(t%86400/3600),"hour"],[Math.floor(t%3600/60),"minute"],[t%60,"second"]].filter(([a])=>a>0).map(([a,i])=>It(a,i)).join(" ")||"0 days"}var pe=2;function ht(t,e){return`${BigInt(t)}e-${e}`}function _t(t,e){return(2n*(BigInt(t)*10n**BigInt(pe))+BigInt(e))/(2n*BigInt(e))}function Sr({locale:t,currency:e,currencyDecimals:r}){let a=c=>{let y={minimumFractionDigits:r,maximumFractionDigits:r};return new Intl.NumberFormat(t,{style:"currency",currency:e,...y,...c})},i=a({}),o=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+pe}),p=a({trailingZeroDisplay:"stripIfInteger"}),l=new Intl.NumberFormat(t,{maximumFractionDigits:6}),s=c=>{let y=new Intl.DateTimeFormat(t,{...c,timeZone:"UTC",calendar:"gregory"});return b=>y.format(1e3*(typeof b=="string"?F(b):b))},d={weekday:"short",day:"numeric",month:"short"},m={hour:"2-digit",minute:"2-digit"};return{money:c=>i.format(ht(c,r)),moneyIn:(c,y)=>a({currency:c}).format(ht(y,r)),signedMoney:c=>o.format(ht(c,r)),shortMoney:c=>p.format(ht(c,r)),fineMoney:c=>u.format(ht(c,r+pe)),number:c=>l.format(c),date:s({...d,year:"numeric"}),dateTime:s({...d,...m}),fullDateTime:s({...d,year:"numeric",...m}),dayOfMonth:s({day:"numeric",month:"short"}),dayOfWeek:s({weekday:"short",day:"numeric"}),weekdayLetter:s({weekday:"narrow"}),month:s({month:"long"}),clock:s(m)}}async function Ir(t){let{settings:e,role:r}=await P(ar,{},t);return{...e,role:r,staff:r!=="STOREFRONT",format:Sr(e)}}var ce=$e(void 0),h=()=>Xe(ce);var xn={from:"Pickup",firstFrom:"Pickup",till:"Return",length:"Rental length",lengths:"Rental length",quantity:"Quantity",optionIds:"Options",itemId:"Item",itemIds:"Item",productId:"Item",bundleId:"Item",customerName:"Customer",customerReference:"Reference",discountPercentage:"Discount",couponCode:"Coupon code",validUntil:"Valid until"},le=t=>t.charAt(0).toUpperCase()+t.slice(1);function $t({message:t,extensions:e}){let r=e?.field?.findLast(i=>typeof i=="string"),a=r&&xn[r];return a?t.replace(/^[\w.[\]]+(?=:? )/,a):le(t)}var Cn=0;function n(t,e,r,a,i,o){e||(e={});var u,p,l=e;if("ref"in l)for(p in l={},e)p=="ref"?u=e[p]:l[p]=e[p];var s={type:t,props:l,key:r,ref:u,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--Cn,__i:-1,__u:0,__source:i,__self:o};if(typeof t=="function"&&(u=t.defaultProps))for(p in u)l[p]===void 0&&(l[p]=u[p]);return M.vnode&&M.vnode(s),s}function Q({answer:t,children:e}){let{data:r,failure:a,pending:i,retry:o}=t;return n("div",{class:"answer","aria-busy":i,children:[a&&n(de,{failure:a,onRetry:o}),r!==void 0&&e(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function de({failure:t,onRetry:e}){let r=t.problems.some(({extensions:i})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(i?.code)),a=new Set(t.problems.map($t));return n(ut,{children:[[...a].map(i=>n("p",{children:i})),r&&e&&n("button",{class:"button",onClick:e,children:"Try again"})]})}function ut({children:t}){return n("div",{class:"alert",role:"alert",children:t})}function B({title:t,children:e}){return n("div",{class:"empty",children:[n("strong",{children:t}),n("p",{children:e})]})}function O({title:t,aside:e,children:r}){return n("section",{class:"card","aria-label":t,children:[n("header",{children:[n("h2",{children:t}),e]}),r]})}function et({title:t,children:e}){let r=lt(null);return N(()=>{document.title=`${t} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[t]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:t}),n("p",{children:e})]})}function H({label:t,children:e}){return n("label",{class:"field",children:[n("span",{children:t}),e]})}function mt({on:t,onChange:e,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:t,onChange:a=>e(a.currentTarget.checked)}),r]})}function V({label:t,amount:e,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:t}),n("td",{class:"amount",children:e})]})}var Mn=["price","plot","calendar","findings","quote"],hr=["item","from","till","quantity","options","span","rules","bare","case","year","saved"];function me(){let[t,e]=location.hash.split("?"),r=new URLSearchParams(e),a=hr.filter(i=>r.has(i));return{view:Mn.find(i=>t===`#/${i}`)??"price",params:Object.fromEntries(a.map(i=>[i,r.get(i)]))}}function D(t,e={}){let r=hr.flatMap(i=>e[i]===void 0?[]:[[i,e[i]]]),a=new URLSearchParams(r).toString().replaceAll("%3A",":").replaceAll("%2C",",");return a?`#/${t}?${a}`:`#/${t}`}function $(t){let{view:e,params:r}=me();history.replaceState(null,"",D(e,{...r,...t})),dispatchEvent(new Event("hashchange"))}function _r(){let[t,e]=T(me);return N(()=>{let r=()=>e(me());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),t}function J(t=""){return t.split(",").flatMap(e=>/^[1-9]\d{0,9}$/.test(e)?[Number(e)]:[])}var xr={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper"};function Tn(t,e){switch(t.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return D("plot",{item:e,case:t.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return D("plot",{item:e,case:t.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return D("price",{item:e,quantity:t.quantities[0]?.toString(),options:t.subjectId});case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[r,a]=[t.from,t.till].map(i=>i?Z(F(i)):void 0);return D("price",{item:e,from:r,till:a})}}}function Cr(){return n("main",{class:"page",children:[n(et,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),h().staff?n(Pn,{}):n(B,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}function Pn(){let t=k(null,e=>P(dr,{},e));return n(Q,{answer:t,children:({catalogFindings:e})=>e.length===0?n(B,{title:"No mistakes found",children:["Structures, rules, run sizes and options were checked for all ",Object.keys(xr).length," kinds."]}):n("ul",{class:"findings",children:e.map(r=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:xr[r.kind]}),n("h2",{children:r.subjectName}),n("p",{children:r.description})]}),r.itemId?n("a",{class:"button",href:Tn(r,r.itemId),children:"Show the case"}):n("span",{class:"note",children:"No product uses it yet"})]}))})})}function Ut(t){let e=[],r;for(let a=t.length-1;a>=0;a--){let i=t[a];if((!r||i.y<r.y)&&(r=i),i.y===r.y)continue;e[0]?.after!==i.x&&e.unshift({after:0,first:i,last:i,dearest:i,cheaper:r});let o=e[0];o.after=t[a-1]?.x??0,o.first=i,i.y>o.dearest.y&&(o.dearest=i)}return e}var xt=t=>[...new Set(t)].sort((e,r)=>e-r);function Mr(t){let e=1;for(let r=0;t>5*e;r++)e=r%3===1?e/2*5:e*2;return Array.from({length:Math.max(1,Math.ceil(t/e))+1},(r,a)=>a*e)}function Vt(){let[t,e]=T(null),[r,a]=T(0);return N(()=>{if(!t)return;let i=()=>a(t.clientWidth),o=new ResizeObserver(i);return i(),o.observe(t),()=>o.disconnect()},[t]),[e,r]}var Gt=300,st={top:26,right:18,bottom:28},ye=6.8;function Ct({title:t,points:e,shape:r,ticks:a,marks:i=[],flagged:o=[],start:u,xText:p,yText:l,yTickText:s}){let[d,m]=Vt(),[c,y]=T(),b=Mr(Math.max(...e.map(({y:S})=>S))),g=14+ye*Math.max(...b.map(S=>s(S).length)),[I,_]=[m-st.right,Gt-st.bottom],[f,x]=[e[0].x,e.at(-1).x],nt=S=>r==="steps"?S/x:x===f?.5:.04+.92*Math.log(S/f)/Math.log(x/f),v=S=>g+nt(S)*(I-g),U=S=>_-S/b.at(-1)*(_-st.top),ft=S=>e.reduce((A,G)=>S(G)<S(A)?G:A),q=ft(({x:S})=>Math.abs(S-(c??u))),ct=S=>{let A=S.clientX-S.currentTarget.getBoundingClientRect().left;y(ft(({x:G})=>Math.abs(v(G)-A)).x)},W=S=>{let A=e.length,G={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-A,End:A}[S.key];G&&(S.preventDefault(),y(e[Math.min(Math.max(e.indexOf(q)+G,0),A-1)].x))},j=S=>{let A=0;return S.filter(({x:G,text:jt})=>{let zt=jt.length*ye/2,Me=v(G)-zt>A&&v(G)+zt<m+ye;return Me&&(A=v(G)+zt+8),Me})},xe=r==="steps"?g:v(f),un=e.map(({x:S,y:A})=>r==="steps"?`V${U(A)}H${v(S)}`:`L${v(S)},${U(A)}`),Ce=`M${xe},${U(e[0].y)}${un.join("")}`,sn=r==="dots"?e:e.filter(S=>i.some(({x:A})=>A===S.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:l(q.y)})," ",p(q.x)]}),n("div",{ref:d,class:"plot",style:{height:Gt},role:"slider",tabIndex:0,"aria-label":t,"aria-valuemin":f,"aria-valuemax":x,"aria-valuenow":q.x,"aria-valuetext":`${l(q.y)} ${p(q.x)}`,onPointerMove:ct,onPointerDown:ct,onKeyDown:W,children:m>g+st.right&&n("svg",{width:m,height:Gt,"aria-hidden":"true",children:[o.map(S=>{let[A,G]=r==="steps"?[S.after,S.last.x]:[S.first.x,S.cheaper.x],jt={width:Math.max(v(G)-v(A),2),height:_-st.top};return n("rect",{class:"flagged",x:v(A),y:st.top,...jt})}),b.map(S=>n(C,{children:[n("line",{class:"rule",x1:g,x2:I,y1:U(S),y2:U(S)}),n("text",{x:g-8,y:U(S)+4,"text-anchor":"end",children:s(S)})]})),j(a).map(({x:S,text:A})=>n("text",{x:v(S),y:Gt-8,"text-anchor":"middle",children:A})),i.map(({x:S})=>n("line",{class:"mark",x1:v(S),x2:v(S),y1:st.top-6,y2:_})),j(i).map(({x:S,text:A})=>n("text",{class:"mark-name",x:v(S),y:12,"text-anchor":"middle",children:A})),n("path",{class:"area",d:`${Ce}V${_}H${xe}Z`}),n("path",{class:"line",d:Ce}),sn.map(({x:S,y:A})=>n("circle",{class:"dot",cx:v(S),cy:U(A),r:3.5})),n("line",{class:"cursor",x1:v(q.x),x2:v(q.x),y1:U(q.y),y2:_}),n("circle",{class:"cursor",cx:v(q.x),cy:U(q.y),r:5.5})]})})]})}var fe=5;function Ht({title:t,points:e,flagged:r,caseAt:a,xText:i}){let{format:o}=h(),u=({x:l,y:s})=>`${o.money(s)} for ${i(l)}`,p=e.filter(({x:l})=>a.includes(l));return n(C,{children:[p.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[p.map(u).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":t,children:[n("h3",{children:t}),r.slice(0,fe).map(({dearest:l,cheaper:s})=>n("p",{children:[u(l),", but only ",u(s),"."]})),r.length>fe&&n("p",{children:["The plot shades ",r.length-fe," more."]})]})]})}var Pr=3660,Tr=366,ge=new Map([[2,"2 days"],[14,"2 weeks"],[42,"6 weeks"],[120,"4 months"],[366,"1 year"]]),Dr=(t,e)=>Array.from({length:Math.floor(e/t)},(r,a)=>(a+1)*t);function Dn(t){let e=Math.ceil(1.1*Math.max(...t)/86400);return[...ge.keys()].find(r=>r>=e)??Math.min(e,Pr)}async function vn(t,e,r,a){let i=[];for(let o=0;o<e.length;o+=Tr){let u=e.slice(o,o+Tr),{priceByLength:p}=await P(cr,{id:t,lengths:u,from:r},a);i.push(...p.map((l,s)=>({x:u[s],y:l.priceEachInCents})))}return i}function vr({item:t,order:e,params:r}){let{format:a}=h(),i=J(r.case),o=F(e.till)-F(e.from),u=t.tiles.map(g=>g.length),p=Dn(i.length>0?i:[o,...u]),l=Math.min(J(r.span)[0]??p,Pr),s=r.rules?e.from:void 0,d=l<=14?3600:86400*Math.ceil(l/366),m=u.flatMap(g=>[g,g+3600]),c=xt([...Dr(d,l*86400),...m,...i,o]).filter(g=>g<=l*86400),y=k([c,s],g=>vn(t.id,c,s,g)),b=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:xt([...ge.keys(),p]).map(g=>n("button",{"aria-pressed":g===l,onClick:()=>$({span:String(g)}),children:ge.get(g)??`${g} days`}))});return n(O,{title:"Price by rental length",aside:b,children:[n(mt,{on:s!==void 0,onChange:g=>$({rules:g?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(e.from)]}),n(Q,{answer:y,children:g=>n(An,{item:t,points:g,caseAt:i,start:i[0]??o})}),n("p",{class:"note",children:["The price of one without options, at steps of ",X(d)," and at each tile."]})]})}function An({item:t,points:e,caseAt:r,start:a}){let{format:i}=h(),o=e.at(-1).x,u=Ut(e),p=[6*3600,86400,7*86400,30*86400].find(d=>o/d<=18)??365*86400,l=Dr(p,o).map(d=>({x:d,text:p<86400?`${d/3600} h`:`${d/86400} d`})),s=t.tiles.flatMap(({name:d,length:m})=>{let c=e.find(({x:y})=>y===m);return c?[{...c,text:d}]:[]});return n(C,{children:[n(Ct,{title:"Price against rental length",shape:"steps",points:e,ticks:l,flagged:u,start:a,marks:s,xText:d=>`for ${X(d)}`,yText:i.money,yTickText:i.shortMoney}),n(Ht,{title:"Longer is cheaper",points:e,flagged:u,caseAt:r,xText:X}),s.length>0&&n("table",{class:"grid","aria-label":"Tiles",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Tile"}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:s.map(({x:d,y:m,text:c})=>n("tr",{children:[n("th",{scope:"row",children:c}),n("td",{children:X(d)}),n("td",{class:"amount",children:i.money(m)})]}))})]})]})}var pt=1e9,wn=4;function Ar(t,e,r){let a=br(r),i=a+((wn-St(a)+7)%7||7)*86400+10*3600,o=e.options?.split(",");return{from:e.from??Z(i),till:e.till??Z(i+4*86400),quantity:e.quantity??String(t.firstQuantity),optionIds:t.optionGroups.flatMap(u=>kn(u,o))}}function kn(t,e){let r=t.options.map(o=>o.id),a=r.filter(o=>e?.includes(o));return a.length===0&&(e===void 0||t.maxChoices===1)?r.slice(0,t.minChoices):a}function be(t){let[e]=t.includes(",")?[]:J(t);return e!==void 0&&e<=pt?e:void 0}function wr(t,{from:e,till:r,optionIds:a,...i}){let o=be(i.quantity);return o?t.dated?!se(e)||!se(r)?"Enter a date and a time for both the pickup and the return.":F(r)<=F(e)?"The return must come after the pickup.":{id:t.id,quantity:o,optionIds:a,from:e,till:r}:{id:t.id,quantity:o,optionIds:a}:"Enter a quantity: a whole number from 1 to a billion."}var En=500,kr={factor:10,least:1e3},Rn=[1,2,3,4,5,6,7,8].flatMap(t=>[1,2,5].map(e=>e*10**t));function Qn({quantity:t,endQuantity:e}){let r=e??Math.min(Math.max(kr.factor*t,kr.least),pt);return[r,...Rn.filter(a=>a>t&&a<r)]}async function Er(t,e,r,a){let i={id:t.id,optionIds:r?[]:t.optionIds},{runSizes:o}=(await P(qt,i,a)).configurator,u=o.flatMap(({quantity:m,priceInCents:c})=>c===null?[]:[{x:m,y:c}]),p=new Set(o.map(({quantity:m})=>m)),l=[...e,...o.flatMap(Qn)].filter(m=>!p.has(m)),s=xt(l.slice(0,En));return{points:[...u,...await Rr(t,s,r,a)].sort((m,c)=>m.x-c.x),unavailable:o.filter(({priceInCents:m})=>m===null)}}async function Rr(t,e,r,a){if(e.length===0)return[];let i=e.map(o=>({itemId:t.id,optionIds:t.optionIds,quantity:o}));try{let{calculateQuote:o}=await P(Bt,{input:{lines:i}},a);return o.lines.map(({quantity:u,priceInCents:p,options:l})=>({x:u,y:r?l.reduce((s,d)=>s-d.priceInCents,p):p}))}catch(o){let u=Y.of(o).problems.map(dt),p=e.filter((l,s)=>!u.includes(s));if(p.length===e.length)throw o;return Rr(t,p,r,a)}}function Qr({item:t,order:e,params:r}){let{format:a}=h(),i=J(r.case),o=r.bare!==void 0,u=k([e,i,o],l=>Er(e,[e.quantity,...i],o,l)),p=t.optionGroups.length>0&&n(mt,{on:!o,onChange:l=>$({bare:l?void 0:"1"}),children:"Include the chosen options"});return n(O,{title:"Price by quantity",aside:p,children:n(Q,{answer:u,children:({points:l,unavailable:s})=>n(C,{children:[l.length===0?n(B,{title:"No quantity has a price",children:"Choose other options, or give the product run sizes."}):n(Fn,{points:l,caseAt:i,start:i[0]??e.quantity,params:r}),s.map(({quantity:d,reason:m})=>n("p",{class:"note",children:[a.number(d)," is not available: ",m]}))]})})})}function Fn(t){let{points:e,caseAt:r,start:a,params:i}=t,{format:o}=h(),u=Ut(e),p=d=>`${o.number(d)} ${d===1?"piece":"pieces"}`,l=e.filter(({x:d},m)=>d<10||e[m+1]?.x!==d+1),s={shape:"dots",start:a,ticks:l.map(({x:d})=>({x:d,text:o.number(d)}))};return n(C,{children:[n("div",{class:"plots",children:[n(Ct,{...s,title:"Total against quantity",points:e,flagged:u,xText:d=>`in all for ${p(d)}`,yText:o.money,yTickText:o.shortMoney}),n(Ct,{...s,title:"Price per piece against quantity",points:e.map(({x:d,y:m})=>({x:d,y:Number(_t(m,d))})),xText:d=>`a piece for ${p(d)}`,yText:o.fineMoney,yTickText:o.fineMoney})]}),n(Ht,{title:"More is cheaper",points:e,flagged:u,caseAt:r,xText:p}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:e.map(({x:d,y:m})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:D("price",{...i,quantity:String(d)}),children:o.number(d)})}),n("td",{class:"amount",children:o.fineMoney(_t(m,d))}),n("td",{class:"amount",children:o.money(m)})]}))})]})]})}var Fr=6,On={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Mt=(t,e)=>Date.UTC(t,e)/1e3;function Or({order:t,params:e}){let{format:r}=h(),a=F(t.from),i=F(t.till)-a,[o]=J(e.year).filter(y=>y>=1e3&&y<3e3),u=o??Number(t.from.slice(0,4)),p=Mt(u,0)+a-gr(a),l=(Mt(u,12)-Mt(u,0))/86400,s={id:t.id,firstFrom:Z(p),days:l,length:i},d=k(s,async y=>{let{priceCalendar:b}=await P(lr,s,y);return{year:u,days:b.map((g,I)=>({pickup:p+I*86400,cents:g.priceEachInCents}))}}),m=y=>D("price",{...e,year:void 0,from:Z(y),till:Z(y+i)});return n(O,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>$({year:String(u-1)}),children:"\u2039"}),n("strong",{children:u}),n("button",{class:"button","aria-label":"Next year",onClick:()=>$({year:String(u+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",X(i),", picked up at ",r.clock(a),". Choose a day to see why."]}),n(Q,{answer:d,children:y=>n(Nn,{...y,chosen:a,linkTo:m},y.year)})]})}function Ln(t){let e=[...new Set(t.map(({cents:a})=>a))].sort((a,i)=>a-i),r=Math.min(Fr,e.length);return Array.from({length:r},(a,i)=>{let o=e[Math.floor(i*e.length/r)],u=e[Math.floor((i+1)*e.length/r)-1],p=r===1?0:Math.round(i*(Fr-1)/(r-1));return{low:o,high:u,shade:p,days:t.filter(({cents:l})=>l>=o&&l<=u).length}})}function Nn(t){let{year:e,days:r,chosen:a,linkTo:i}=t,{format:o}=h(),[u,p]=T(a),l=r.find(({pickup:b})=>b===u)??r[0],s=Ln(r),d=b=>{let g=On[b.key];if(!g)return;b.preventDefault();let I=[...b.currentTarget.querySelectorAll("a")];I[I.indexOf(b.target)+g]?.focus()},m=(b,g)=>{let I=`${o.date(b.pickup)}: ${o.money(b.cents)}`;return n("a",{href:i(b.pickup),class:`heat-${s.find(({high:_})=>b.cents<=_).shade}`,style:g===0?{gridColumnStart:St(b.pickup)+1}:void 0,title:I,"aria-label":I,"aria-current":b.pickup===a?"date":void 0,tabIndex:b===l?0:-1,onFocus:()=>p(b.pickup),onPointerEnter:()=>p(b.pickup),children:g+1})},c=r[0].pickup-St(r[0].pickup)*86400,y=Array.from({length:7},(b,g)=>o.weekdayLetter(c+g*86400));return n(C,{children:[n("p",{class:"readout pinned",children:[n("strong",{children:o.money(l.cents)})," ",o.date(l.pickup)]}),n("ul",{class:"legend","aria-label":"Prices",children:s.map(({low:b,high:g,shade:I,days:_})=>n("li",{title:It(_,"day"),children:[n("i",{class:`heat-${I}`})," ",o.money(b),g>b&&` \u2013 ${o.money(g)}`]}))}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(b,g)=>{let[I,_]=[Mt(e,g),Mt(e,g+1)];return n("div",{children:[n("h3",{children:o.month(I)}),n("div",{class:"month",children:[y.map(f=>n("span",{"aria-hidden":"true",children:f})),r.filter(({pickup:f})=>f>=I&&f<_).map(m)]})]})})})]})}async function Lr(t,e,r){let{product:a,bundle:i}=await P(ir,{id:t},r);if(i){let m=[`Bundle of ${It(i.bundleItems.length,"item")}`];return{id:t,name:i.name,kind:"bundle",dated:!0,facts:m,firstQuantity:1,tiles:[],optionGroups:[]}}if(!a)return null;let{name:o,sku:u,productGroup:p}=a,l=p.priceType==="RUN_SIZE",s=l?a.quantityPrices.map(m=>m.startQty):[],d=p.priceType==="STRUCTURE"||p.priceType==="PRIVATE_STRUCTURE";return{id:t,name:o,kind:l?"run":"product",dated:!l&&p.productType!=="SALES_ITEM",facts:[u??"",p.name===o?"":p.name,qn(a,e)].filter(Boolean),firstQuantity:s.length>0?Math.min(...s):1,tiles:d&&p.priceStructure?.priceTiles||[],optionGroups:p.optionGroups}}function qn({basePriceInCents:t,productGroup:e},r){let a=r.money(t);switch(e.priceType){case"NONE":return"Free";case"FIXED":return`Fixed price of ${a}`;case"SIMPLE":return`${a} per ${e.pricePeriod.toLowerCase()}`;case"STRUCTURE":return`Base price ${a}, by ${e.priceStructure?.name??"a price structure"}`;case"PRIVATE_STRUCTURE":return`Base price ${a}, by its own tiles`;case"RUN_SIZE":return"Priced by run size"}}var Bn=12;function Nr({item:t,fields:e,order:r}){let{format:a,timeZone:i}=h(),o=k(r,async l=>{let s=t.kind==="run"||t.optionGroups.length>0;return r&&s?(await P(qt,r,l)).configurator:void 0}),u=o.data?.runSizes??[],p=l=>({value:e[l],onInput:s=>$({[l]:s.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:l=>l.preventDefault(),children:[n("div",{class:"fields",children:[t.dated&&n(C,{children:[n(H,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("from")})}),n(H,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...p("till")})})]}),n(H,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:pt,...p("quantity")})}),t.dated&&n("p",{class:"note",children:["Times in ",i.replaceAll("_"," ")]}),u.length>0&&u.length<=Bn&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:l})=>n("button",{type:"button",class:"chip","aria-pressed":l===r?.quantity,onClick:()=>$({quantity:String(l)}),children:a.number(l)}))})]}),t.optionGroups.length>0&&n("div",{class:"option-groups",children:t.optionGroups.map(l=>n($n,{group:l,chosen:e.optionIds,offers:o.data},l.id))})]})}function $n({group:t,chosen:e,offers:r}){let{format:a}=h(),{minChoices:i,maxChoices:o}=t,u=(s,d)=>{let m=o===1?t.options.map(y=>y.id):[s],c=e.filter(y=>!m.includes(y));$({options:(d?[...c,s]:c).join()})},p=s=>{let d=r?.optionGroups.flatMap(({options:m})=>m).find(({option:m})=>m.id===s);return d?.available===!1?"not available":d?.priceInCents?a.signedMoney(d.priceInCents):""},l=i===o?`choose ${i}`:`choose ${i} to ${o}`;return n("fieldset",{children:[n("legend",{children:[t.name," ",n("small",{children:i>0?l:o>1?`up to ${o}`:"optional"})]}),n("div",{class:"chips",children:t.options.map(({id:s,name:d})=>n("label",{class:"chip",children:[n("input",{type:i===1&&o===1?"radio":"checkbox",name:t.id,checked:e.includes(s),onChange:m=>u(s,m.currentTarget.checked)}),d," ",n("small",{children:p(s)})]}))})]})}var qr="ratebook.quote.v1",Br="ratebook:draft",Se={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:""};function Wt(){try{let t={...Se,...JSON.parse(Ot(qr))};return Array.isArray(t.lines)?t:Se}catch{return Se}}function $r(t){Lt(qr,t),dispatchEvent(new Event(Br))}function rt(t){let e=crypto.getRandomValues(new Uint32Array(4)).join("-");$r(JSON.stringify({...Wt(),...t,idempotencyKey:e}))}var Ur=()=>$r("");function Vr(t,e){rt({lines:[...Wt().lines,{...e,name:t,quantity:String(e.quantity)}]})}function Kt(){let[t,e]=T(Wt);return N(()=>{let r=new AbortController;for(let a of[Br,"storage"])addEventListener(a,()=>e(Wt()),{signal:r.signal});return()=>r.abort()},[]),t}var yt=t=>t.trim()||void 0;function Ie(t,e){let r=t.lines.map(({id:i,quantity:o,optionIds:u,from:p,till:l})=>({itemId:i,quantity:be(o)??0,optionIds:u.length>0?u:void 0,from:p,till:l})),a=e&&{discountPercentage:yt(t.discountPercentage),taxExempt:t.taxExempt};return{lines:r,couponCode:yt(t.couponCode),...a}}function Gr(t){return{...Ie(t,!0),customerName:yt(t.customerName),customerReference:yt(t.customerReference),note:yt(t.note),validUntil:yt(t.validUntil)}}var he=t=>({from:F(t.from),till:F(t.till)});function Hr(t,e){if(!t.from||!t.till)return[];let r=he({from:t.from,till:t.till}),a=[],i=r.from,o=p=>{p>i&&a.push({kind:"free",from:i,till:p})};for(let p of t.chargedTime.map(he))o(p.from),a.push({kind:"charged",...p}),i=p.till;o(r.till);let u=(t.priceRuleValues?.price??[]).map(p=>{let l=p.priceInCents<0||p.value?.startsWith("-")?"discounted":"surcharged",s=p.adjustments.map(d=>({kind:l,...he(d),cents:d.priceInCents}));return{name:p.name,cents:p.priceInCents,stretches:s}});return[{name:e,stretches:a},...u]}var _e={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Un=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(t=>t*86400)],Wr=64;function Kr({parts:t,named:e}){let{format:r}=h(),[a,i]=Vt(),o=t.flatMap(f=>Hr(f,e?f.item.name:"Rental time")),u=o.flatMap(f=>f.stretches),{from:p,till:l}=t[0]??{};if(!p||!l||u.length===0)return null;let s=u.reduce((f,{from:x})=>Math.min(f,x),F(p)),d=u.reduce((f,{till:x})=>Math.max(f,x),F(l)),m=f=>`${100*f/(d-s)}%`,c=Un.find(f=>(d-s)/f*Wr<=i)??1/0,y=[];for(let f=Math.ceil(s/c)*c;f<d;f+=c)y.push(f);let b=f=>f%86400!==0?r.clock(f):c<=2*86400?r.dayOfWeek(f):r.dayOfMonth(f),g=({from:f,till:x})=>`${r.dateTime(f)} \u2013 ${r.dateTime(x)}`,I=Object.entries(_e).filter(([f])=>u.some(x=>x.kind===f)),_=n("ul",{class:"legend",children:I.map(([f,x])=>n("li",{children:[n("i",{class:f})," ",x]}))});return n(O,{title:"Timeline",aside:_,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[o.map(f=>n(C,{children:[n("div",{class:f.cents===void 0?"lane-name":"lane-name rule",children:[f.name," ",f.cents!==void 0&&n("small",{children:r.signedMoney(f.cents)})]}),n("div",{class:"lane",children:[f.stretches.map(x=>n("span",{class:x.kind,title:`${_e[x.kind]}: ${g(x)}`,style:{left:m(x.from-s),width:m(x.till-x.from)}})),y.map(x=>n("i",{style:{left:m(x-s)}}))]})]})),n("div",{class:"axis",ref:a,children:y.filter(f=>(d-f)/(d-s)*i>Wr*.7).map(f=>n("span",{style:{left:m(f-s)},children:b(f)}))})]}),n(Vn,{lanes:o,period:g})]})}function Vn({lanes:t,period:e}){let{format:r}=h();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:t.flatMap(({name:a,stretches:i})=>i.map(o=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",_e[o.kind].toLowerCase()]}),n("td",{children:e(o)}),n("td",{class:"amount",children:o.cents===void 0?X(o.till-o.from):r.signedMoney(o.cents)})]})))})})]})}async function Gn(t,e,r){let a={id:e.id,from:e.from,till:e.till},i=async()=>(await P(ur,a,r)).itemPrices.nodes[0];if(t.kind==="bundle"){let[d,{bundleBreakdown:m}]=await Promise.all([i(),P(sr,a,r)]),c=BigInt(d.priceEachInCents)*BigInt(e.quantity);return{order:e,each:d,parts:m.items,base:c,options:[],total:c}}let[o,{configuredPrice:u}]=await Promise.all([t.kind==="run"?void 0:i(),P(pr,e,r)]),{basePriceInCents:p,options:l,priceInCents:s}=u;return{order:e,each:o,parts:o?[o]:[],base:p,options:l,total:s}}function jr({item:t,order:e}){let r=k(e,a=>Gn(t,e,a));return n(C,{children:[n(Q,{answer:r,children:a=>n("div",{class:"price-view",children:[n(Hn,{item:t,price:a,current:!r.pending}),n(Wn,{price:a}),t.kind!=="run"&&n(Kn,{item:t,parts:a.parts}),t.dated&&n(Kr,{parts:a.parts,named:t.kind==="bundle"})]})}),r.failure&&n(jn,{failure:r.failure})]})}function Hn({item:t,price:e,current:r}){let{format:a,taxMode:i}=h(),{order:o,each:u,total:p}=e,[l,s]=T(),d=()=>{Vr(t.name,o),s(o)},m=u?u.chargeLabel:`${a.fineMoney(_t(p,o.quantity))} a piece`;return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",i==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:a.money(p)}),n("p",{children:[m,`quantity ${a.number(o.quantity)}`].filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:d,children:"Add to quote"}),n("span",{"aria-live":"polite",children:l===o&&n("a",{href:D("quote"),children:"Added. Open the quote"})})]})]})}function Wn({price:{order:t,each:e,base:r,options:a,total:i}}){let{format:o}=h(),u=o.number(t.quantity),p=e?.explanation.findIndex(l=>l.amountInCents!==0);return n(O,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e?.explanation.map(({description:l,amountInCents:s},d)=>n(V,{label:l,kind:s===0?"quiet":s<0?"down":void 0,amount:s===0?"":d===p?o.money(s):o.signedMoney(s)})),e&&(t.quantity>1||a.length>0)&&n(V,{kind:"subtotal",label:"Price of one",amount:o.money(e.priceEachInCents)}),e&&t.quantity>1&&n(V,{label:`${u} \xD7 ${o.money(e.priceEachInCents)}`,amount:o.money(r)}),!e&&n(V,{label:`A run of ${u}`,amount:o.money(r)}),a.map(({name:l,priceInCents:s})=>n(V,{label:l,amount:o.signedMoney(s)})),n(V,{kind:"grand",label:"Total",amount:o.money(i)})]})})})}function Kn({item:t,parts:e}){let r=new Map;for(let a of e)for(let i of a.skippedRules){let o=JSON.stringify(i);r.set(o,{...i,parts:[...r.get(o)?.parts??[],a.item.name]})}return n(O,{title:"Rules that did not apply",children:[r.size===0&&n("p",{class:"note",children:"No rule was skipped."}),n("ul",{class:"skipped",children:[...r.values()].map(a=>n("li",{children:[n("strong",{children:a.name})," ",a.description,t.kind==="bundle"&&n("small",{children:a.parts.join(", ")})]}))})]})}function jn({failure:t}){let{format:e}=h(),r=t.problems.find(a=>a.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions",children:[r?.below,r?.above].map(a=>a&&n("button",{class:"button",onClick:()=>$({quantity:String(a)}),children:["Price ",e.number(a)," instead"]}))})}function zr({id:t,route:e}){let{format:r}=h(),a=k(t,u=>Lr(t,r,u)),{from:i,till:o}=e.params;return n(C,{children:[n("a",{class:"back",href:D(e.view,{from:i,till:o}),children:"\u2190 All products and bundles"}),n(Q,{answer:a,children:u=>u?n(Yn,{item:u,route:e}):n(B,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function zn(t){let e=[["price","Price"]];return t.kind==="run"&&e.push(["plot","By quantity"]),t.dated&&e.push(["plot","By length"],["calendar","Calendar"]),e}function Yn({item:t,route:e}){let{params:r}=e,a=Ar(t,r,h().timeZone),i=wr(t,a),o=zn(t),u=o.some(([l])=>l===e.view)?e.view:"price";N(()=>{let l=r.from===void 0||r.till===void 0;t.dated&&l&&$({from:a.from,till:a.till})},[r]);let p=()=>typeof i=="string"?n(ut,{children:i}):u==="price"?n(jr,{item:t,order:i}):u==="calendar"?n(Or,{order:i,params:r}):t.kind==="run"?n(Qr,{item:t,order:i,params:r}):n(vr,{item:t,order:i,params:r});return n(C,{children:[n(et,{title:t.name,children:t.facts.join(" \xB7 ")}),n(Nr,{item:t,fields:a,order:typeof i=="string"?void 0:i}),n("nav",{class:"tabs","aria-label":"Views",children:o.map(([l,s])=>n("a",{href:D(l,r),"aria-current":l===u?"page":void 0,children:s}))}),p()]})}function Yr({lines:t,answer:e}){let{format:r}=h(),a=e.data?.lines.length===t.length?e.data.lines:[],i=e.pending?[]:e.failure?.problems??[],o=(l,s)=>{let{id:d,name:m,quantity:c,optionIds:y,from:b,till:g}=l,I=a[s],_=[b&&g&&`${r.fullDateTime(b)} \u2013 ${r.fullDateTime(g)}`,I?.chargeLabel,...I?.options.map(f=>f.name)??[],...I?.children.map(f=>`${r.number(f.quantity)} \xD7 ${f.name}`)??[]];return n("li",{children:[n("div",{children:[n("a",{href:D("price",{item:d,quantity:c,options:y.join(),from:b,till:g}),children:m}),n("small",{children:_.filter(Boolean).join(" \xB7 ")}),i.filter(f=>dt(f)===s).map(f=>n("p",{class:"problem",children:$t(f)}))]}),n("input",{type:"number",min:1,max:pt,"aria-label":`Quantity of ${m}`,value:c,onInput:f=>rt({lines:t.with(s,{...l,quantity:f.currentTarget.value})})}),n("span",{class:"amount","aria-busy":e.pending,children:I&&r.money(I.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${m}`,onClick:()=>rt({lines:t.toSpliced(s,1)}),children:"\xD7"})]})},{from:u,till:p}=t.findLast(l=>l.from)??{};return n(O,{title:"Lines",aside:n("a",{href:D("price",{from:u,till:p}),children:"Add another"}),children:n("ul",{class:"lines",children:t.map(o)})})}var Zr={target:"_blank",rel:"noreferrer"};function Xr({id:t}){let{format:e}=h(),r=k(t,a=>P(yr,{id:t},a));return n(Q,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:e.moneyIn(a.calculation.currency,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...Zr,children:"Open the document"})})]}):n(B,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function Jr({newest:t}){let{format:e}=h(),r=k(t,a=>P(mr,{},a));return n(O,{title:"Latest saved quotes",children:n(Q,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:i,documentPath:o,customerName:u,createdAt:p,status:l,calculation:s})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:o,...Zr,children:["Quote ",i]})}),n("td",{children:u}),n("td",{class:"wide-only",children:e.date(p)}),n("td",{children:n("span",{class:`badge ${l.toLowerCase()}`,children:le(l.toLowerCase())})}),n("td",{class:"amount",children:e.moneyIn(s.currency,s.totalInCents)})]}))})]})})})}function en({draft:t}){let{staff:e}=h(),r=a=>({value:t[a],onInput:i=>rt({[a]:i.currentTarget.value})});return e?n(O,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(H,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(H,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(H,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(tn,{code:t.couponCode}),n(H,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(mt,{on:t.taxExempt,onChange:a=>rt({taxExempt:a}),children:"Exempt from tax"})]}),n(H,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n(O,{title:"Terms",children:n(tn,{code:t.couponCode})})}function tn({code:t}){let[e,r]=T(),a=i=>{rt({couponCode:i}),r(void 0)};return n(H,{label:"Coupon code",children:n("input",{maxLength:200,value:e??t,onInput:i=>r(i.currentTarget.value),onChange:i=>a(i.currentTarget.value)})})}function rn({savedId:t}){let{staff:e}=h(),r=Kt();return n("main",{class:"page stack",children:[n(et,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&e&&n(Xr,{id:t},t),r.lines.length>0&&n(Zn,{draft:r}),r.lines.length===0&&!t&&n(B,{title:"Nothing in this quote yet",children:[n("a",{href:D("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),e&&n(Jr,{newest:t})]})}function Zn({draft:t}){let e=Ie(t,h().staff),r=k(e,async i=>(await P(Bt,{input:e},i)).calculateQuote),a=r.failure?.problems.every(i=>dt(i)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(Yr,{lines:t.lines,answer:r}),n(en,{draft:t})]}),n(O,{title:"Totals",children:[a?n(ut,{children:"Correct or remove the marked lines to see the totals."}):n(Q,{answer:r,children:i=>n(Xn,{calculation:i})}),n(Jn,{draft:t,priced:!r.pending&&!r.failure})]})]})}function Xn({calculation:t}){let{format:e}=h(),r=(a,i)=>i!==0&&n(V,{kind:"down",label:a,amount:e.money(-i)});return n("table",{class:"sum",children:n("tbody",{children:[n(V,{label:"Subtotal",amount:e.money(t.subtotalInCents)}),r("Discount",t.discountInCents),r(`Coupon ${t.couponCode}`,t.couponInCents),t.netInCents!==t.subtotalInCents&&n(V,{kind:"subtotal",label:"Without tax",amount:e.money(t.netInCents)}),t.taxValues.map(({name:a,percentage:i,taxInCents:o})=>n(V,{label:`${a} (${e.number(i)}%)`,amount:e.money(o)})),n(V,{kind:"grand",label:"Total",amount:e.money(t.totalInCents)}),t.depositInCents!==0&&n(C,{children:[n(V,{kind:"quiet",label:"Refundable deposit",amount:e.money(t.depositInCents)}),n(V,{kind:"subtotal",label:"To pay",amount:e.money(t.payableInCents)})]})]})})}function Jn({draft:t,priced:e}){let{staff:r}=h(),{idempotencyKey:a}=t,[i,o]=T(!1),[u,p]=T(),l=async()=>{o(!0),p(void 0);try{let{createQuote:s}=await P(fr,{input:Gr(t),idempotencyKey:a});location.hash=D("quote",{saved:s.id}),Ur()}catch(s){p({idempotencyKey:a,failure:Y.of(s)}),o(!1)}};return r?n(C,{children:[u?.idempotencyKey===a&&n(de,{failure:u.failure}),n("button",{class:"button primary",disabled:!e||i,onClick:l,children:i?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function nn(t){let{refused:e,onKey:r,onCancel:a}=t,i=lt(null);return N(()=>i.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:u=>{u.preventDefault(),r(i.current.value)},children:[n(et,{title:e?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),e&&it()&&n(ut,{children:"The server refused that key. It may be mistyped or revoked."}),n(H,{label:"API key",children:n("input",{ref:i,type:"password",required:!0,pattern:er,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),it()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!e&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function ta(t,e){let{byName:r,bySku:a,bundles:i}=await P(or,{text:t},e),u=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(p=>[p.id,p])).values()].map(({id:p,name:l,sku:s,productGroup:d})=>{let m=[s,d.name!==l&&d.name];return{id:p,name:l,detail:m.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:i.nodes.map(p=>({...p,detail:""}))}];return{text:t,sections:u.filter(({items:p})=>p.length>0),more:[r,a,i].some(p=>p.totalCount>p.nodes.length)}}function an({route:t}){let[e,r]=T(""),a=k(e.trim(),d=>ta(e.trim(),d)),i=lt(null),o=()=>[...i.current.querySelectorAll("input, li a")];N(()=>{let d=m=>{m.key!=="/"||m.target.matches("input, textarea, select")||(m.preventDefault(),o()[0]?.focus())};return addEventListener("keydown",d),()=>removeEventListener("keydown",d)},[]);let u=d=>{let m={ArrowDown:1,ArrowUp:-1}[d.key];m&&(d.preventDefault(),o()[o().indexOf(d.target)+m]?.focus())},{item:p,from:l,till:s}=t.params;return n("aside",{class:"search",ref:i,"aria-label":"Catalog",onKeyDown:u,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:e,onInput:d=>r(d.currentTarget.value)}),!e&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(Q,{answer:a,children:({text:d,sections:m,more:c})=>n(C,{children:[m.map(({title:y,items:b})=>n("section",{children:[n("h2",{children:y}),n("ul",{children:b.map(({id:g,name:I,detail:_})=>n("li",{children:n("a",{href:D(t.view,{item:g,from:l,till:s}),"aria-current":g===p||void 0,children:[I," ",n("small",{children:_})]})},g))})]},y)),c&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),m.length===0&&n(ea,{text:d})]})})]})}function ea({text:t}){return t?n(B,{title:`Nothing matches \u201C${t}\u201D`,children:"Try a part of the name, or the SKU."}):n(B,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function on(){let[t,e]=T(0);return n(ra,{onKey:a=>{rr(a),e(i=>i+1)}},t)}function ra({onKey:t}){let e=_r(),r=k(null,Ir),[a,i]=T(!1),[o,u]=T(!1);N(()=>{let l=()=>i(!0);return Nt.addEventListener("refused",l),()=>Nt.removeEventListener("refused",l)},[]),N(()=>u(!1),[e]);let p=it()&&!a?r.data?.role.toLowerCase():void 0;return n(C,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(na,{route:e,role:p,onKeyButton:()=>u(!o)}),a||o?n(nn,{refused:a,onKey:t,onCancel:()=>u(!1)}):n(Q,{answer:r,children:l=>n(ce.Provider,{value:l,children:n(aa,{route:e})})})]})}function na({route:t,role:e,onKeyButton:r}){let{lines:a}=Kt(),i=t.view==="findings"||t.view==="quote"?t.view:"price",o=u=>({class:"bar-link",href:D(u),"aria-current":u===i?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:D("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...o("price"),children:"Prices"}),n("a",{...o("findings"),children:"Findings"}),n("a",{...o("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:e?`Key: ${e}`:"API key"})]})]})}function aa({route:t}){let{item:e,saved:r}=t.params;return t.view==="findings"?n(Cr,{}):t.view==="quote"?n(rn,{savedId:r}):n("div",{class:e?"workspace has-item":"workspace",children:[n(an,{route:t}),n("main",{children:e?n(zr,{id:e,route:t},e):n(oa,{})})]})}function oa(){return N(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(B,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:D("findings"),children:"likely pricing mistakes"}),"."]})]})}Be(n(on,{}),document.getElementById("app"));})();
